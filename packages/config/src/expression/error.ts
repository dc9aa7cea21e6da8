/** A fault in an expression's text or in its evaluation. */
export class ExpressionError extends Error {
  constructor(
    readonly code: string,
    message: string,
    public offset?: number,
    readonly hint?: string,
  ) {
    super(message);
  }
}
