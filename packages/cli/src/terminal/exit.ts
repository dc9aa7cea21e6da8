export const EXIT = { fine: 0, wrongInput: 1, wrongCall: 2 } as const;

/** Ends a command with a plain message, or with none if it has said all there is to say. */
export class Failure extends Error {
  constructor(
    message = '',
    readonly exitCode: number = EXIT.wrongInput,
  ) {
    super(message);
  }
}
