import { mayEndIn, type TypedFile } from './active-content.js';
import { type Content, chunksOf } from './content.js';
import { type DiskContent, diskContent, fileSystem } from './server-content.js';

/** The name to store a file under: the given one if it is safe, or a random one. */
export async function nameFor(file: TypedFile, name: string | undefined): Promise<string> {
  if (name === undefined) {
    const extension = await file.extension();
    return `${crypto.randomUUID()}.${(await mayEndIn(file, extension)) ? extension : 'txt'}`;
  }
  const problem = `Cannot store an upload as ${JSON.stringify(name)}`;
  if (/^\.{0,2}$|[/\\\0]/.test(name)) {
    throw new Error(`${problem}: give a file name, and put folders in the first argument.`);
  }
  // Windows drops the dots and spaces at a name's end.
  const [, extension = ''] = /\.(\w+)[. ]*$/.exec(name.toLowerCase()) ?? [];
  if (await mayEndIn(file, extension)) return name;
  throw new Error(
    `${problem}, which runs when it is served. Leave the name out, or add the rule "extensions:${extension}".`,
  );
}

/** Writes content into a folder, which is made if need be, and gives it there. With `move`, a file on disk leaves its place. */
export async function storeContent(
  content: Content,
  directory: string,
  name: string,
  move: boolean,
): Promise<DiskContent> {
  const files = fileSystem();
  const path = process.getBuiltinModule('node:path').join(directory, name);
  // Content that cannot be read must fail before the target is emptied.
  if (content.path === undefined) await content.read(0, 0);
  await files.mkdir(directory, { recursive: true });
  if (content.path === undefined) await files.writeFile(path, chunksOf(content));
  else if (move) await moveFile(content.path, path);
  else await files.copyFile(content.path, path);
  return diskContent(path, content.size);
}

async function moveFile(from: string, to: string): Promise<void> {
  const files = fileSystem();
  try {
    await files.rename(from, to);
  } catch (error) {
    // The temporary folder is often on another device, where renaming cannot reach.
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    await files.copyFile(from, to);
    await files.unlink(from);
  }
}
