import { type Content, chunksOf } from './content.js';
import { type DiskContent, diskContent, fileSystem } from './server-content.js';

/** Writes content into a folder, which is made if need be, and gives it there. With `move`, a file on disk leaves its place. */
export async function storeContent(
  content: Content,
  directory: string,
  name: string,
  move: boolean,
): Promise<DiskContent> {
  if (/^\.{0,2}$|[/\\\0]/.test(name)) {
    throw new Error(
      `Cannot store an upload as ${JSON.stringify(name)}: give a file name, and put folders in the first argument.`,
    );
  }
  const files = fileSystem();
  const path = process.getBuiltinModule('node:path').join(directory, name);
  // Content that cannot be read must fail before the target is emptied.
  if (content.path === undefined) await content.read(0, 0);
  await files.mkdir(directory, { recursive: true });
  if (content.path === undefined) await files.writeFile(path, chunksOf(content));
  else if (move && !content.isBorrowed) await moveFile(content.path, path);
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
