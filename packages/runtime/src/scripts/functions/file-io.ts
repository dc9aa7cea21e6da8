/* The functions of the `file-io` feature. */
import { List, Opaque, type Definitions } from '@nemo-web/script';
import { spend } from '@nemo-web/script/internal';
import { MAX_FILE_SIZE, type FileStore } from './file-store.js';

export { FileStore } from './file-store.js';

type Path = Opaque<string>;
type File = Opaque<{ path: string; mode: string; position: number }>;

const MODE = /^(r\+?|w[x+]?|ax?\+?)$/;
/** Stands in an empty folder, which would otherwise not exist. */
const FOLDER_MARK = '/.';

const newPath = (text: string): Path => new Opaque('PathBuf', text);

/** Every path leads into the store: `..` at its root goes nowhere. */
function absolute(path: Path | string): string {
  const segments: string[] = [];
  for (const segment of (typeof path === 'string' ? path : path.data).split(/[\\/]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return `/${segments.join('/')}`;
}

function toBinary(bytes: Iterable<number>): string {
  const characters = Array.from(bytes, (byte) => String.fromCharCode(byte));
  spend(characters.length * 2);
  return characters.join('');
}

function fromBinary(binary: string): Uint8Array {
  spend(binary.length * 2);
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

function openFiles(store: FileStore): Definitions {
  const contentOf = ({ data }: File): string => store.read(data.path) ?? '';

  function read(file: File, count = 0): Uint8Array {
    const { data } = file;
    if (!/[r+]/.test(data.mode)) throw new Error(`${data.path} is not open for reading`);
    const part = contentOf(file).slice(
      data.position,
      count > 0 ? data.position + count : undefined,
    );
    data.position += part.length;
    return fromBinary(part);
  }

  function replace({ data }: File, content: string): void {
    if (data.mode === 'r') throw new Error(`${data.path} is not open for writing`);
    spend(500 + (content.length >> 4));
    store.write(data.path, content);
  }

  function write(file: File, bytes: Iterable<number>): number {
    const { data } = file;
    const content = contentOf(file);
    const added = toBinary(bytes);
    const start = data.mode.startsWith('a') ? content.length : data.position;
    const end = start + added.length;
    replace(file, content.slice(0, start).padEnd(start, '\0') + added + content.slice(end));
    data.position = end;
    return added.length;
  }

  const readString = (file: File, count?: number): string =>
    new TextDecoder().decode(read(file, count));
  const readBlob = (file: File, count?: number): List => new List([...read(file, count)], true);

  return {
    'read_string(SharedFile)': readString,
    'read_string(SharedFile, int)': readString,
    'read_blob(SharedFile)': readBlob,
    'read_blob(SharedFile, int)': readBlob,
    'write(SharedFile, string)': (file: File, text: string) =>
      write(file, new TextEncoder().encode(text)),
    'write_to_file(blob, SharedFile)': (blob: List, file: File) =>
      write(file, blob.items as number[]),
    'truncate_file(SharedFile)': (file: File) => {
      replace(file, '');
      file.data.position = 0;
    },
    'seek(SharedFile, int)': ({ data }: File, position: number) => {
      if (position < 0 || position > MAX_FILE_SIZE) throw new Error(`Cannot seek to ${position}`);
      return (data.position = position);
    },
    'position(SharedFile)': ({ data }: File) => data.position,
    'bytes(SharedFile)': (file: File) => contentOf(file).length,
  };
}

export function fileFunctions(store: FileStore): Definitions {
  const isFile = (path: Path | string): boolean => store.read(absolute(path)) !== null;
  const filesIn = (path: Path | string): string[] => {
    spend(5000);
    return store.under(absolute(path));
  };
  const isFolder = (path: Path): boolean => absolute(path) === '/' || filesIn(path).length > 0;

  function open(given: Path | string, mode = 'w+'): File {
    const path = absolute(given);
    spend(5000);
    if (!MODE.test(mode)) throw new Error(`"${mode}" is not a mode to open a file in`);
    if (isFile(path)) {
      if (mode.includes('x')) throw new Error(`File exists: ${path}`);
    } else if (mode.startsWith('r')) {
      throw new Error(`No such file: ${path}`);
    } else {
      store.write(path, '');
    }
    return new Opaque('SharedFile', { path, mode, position: 0 });
  }

  const eitherForm = (type: string): Definitions => ({
    [`open_file(${type})`]: open,
    [`open_file(${type}, string)`]: open,
    [`remove_file(${type})`]: (path: Path) => {
      if (!isFile(path)) throw new Error(`No such file: ${absolute(path)}`);
      store.write(absolute(path), null);
    },
    [`create_dir(${type})`]: (path: Path) => store.write(absolute(path) + FOLDER_MARK, ''),
    [`remove_dir(${type})`]: (path: Path) => {
      const isEmpty = filesIn(path).every((file) => file === absolute(path) + FOLDER_MARK);
      if (!isEmpty) throw new Error(`The folder is not empty: ${absolute(path)}`);
      store.write(absolute(path) + FOLDER_MARK, null);
    },
    [`open_dir(${type})`]: (path: Path) => {
      const folder = absolute(path).replace(/\/?$/, '/');
      const names = new Set(filesIn(path).map((file) => file.slice(folder.length).split('/')[0]));
      names.delete('.');
      return new List([...names].map((name) => newPath(folder + name)));
    },
  });
  const join = ({ data }: Path, tail: Path | string): Path =>
    newPath(`${data}/${typeof tail === 'string' ? tail : tail.data}`);

  return {
    ...openFiles(store),
    ...eitherForm('string'),
    ...eitherForm('PathBuf'),
    'path(string)': newPath,
    'cwd()': () => newPath('/'),
    '+(PathBuf, PathBuf)': join,
    'to_string(PathBuf)': ({ data }: Path) => data,
    'canonicalize(PathBuf)': (path: Path) => newPath(absolute(path)),
    'exists .exists(PathBuf)': (path: Path) => isFile(path) || isFolder(path),
    'is_file .is_file(PathBuf)': isFile,
    'is_dir .is_dir(PathBuf)': isFolder,
    'is_absolute .is_absolute(PathBuf)': ({ data }: Path) => data.startsWith('/'),
    'is_relative .is_relative(PathBuf)': ({ data }: Path) => !data.startsWith('/'),
    '+(PathBuf, string)': join,
  };
}
