/** On a static host each command's file is found by asking for it, within the limit on files. */
export const MOST_COMMANDS = 100;
/** A command's name is also that of its file, so it cannot lead out of `src`. */
export const COMMAND_NAME = /^[\p{L}\p{N}_~-]+(\.[\p{L}\p{N}_~-]+)*$/u;
