import type { PickedFile } from '@/lib/browser/playground/read-files';
import { MAX_FILES, TOO_MANY_FILES } from '@/sandbox/changes';

/** What a project's folder holds beside its source. */
const NOT_SOURCE = /^(\..*|node_modules|dist|package-lock\.json)$/;
/** Leaves room for images and the like, and still gives up quickly on a whole disk. */
const MAX_VISITED = 10 * MAX_FILES;

async function* children(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) =>
      reader.readEntries(done, fail),
    );
    if (batch.length === 0) return;
    yield* batch.filter(({ name }) => !NOT_SOURCE.test(name));
  }
}

/** The files of a drop, with those inside its folders. Call it during the event. */
export async function droppedFiles(transfer: DataTransfer): Promise<PickedFile[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.every((entry) => entry.isFile)) {
    return [...transfer.files].map((file) => ({ name: file.name, file }));
  }

  // A folder by itself is the project, so its own name is no part of the paths.
  const root = entries.length === 1 ? (entries[0]?.fullPath ?? '') : '';
  const picked: PickedFile[] = [];
  for (const entry of entries) {
    if (entry.isFile) {
      const file = await new Promise<File>((done, fail) =>
        (entry as FileSystemFileEntry).file(done, fail),
      );
      picked.push({ name: entry.fullPath.slice(root.length + 1), file });
      continue;
    }
    for await (const child of children(entry as FileSystemDirectoryEntry)) {
      if (entries.push(child) > MAX_VISITED) throw new Error(`that is ${TOO_MANY_FILES}`);
    }
  }
  return picked;
}
