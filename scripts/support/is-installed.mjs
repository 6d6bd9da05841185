import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** @typedef {{ packages: Record<string, { version?: string, optional?: boolean }> }} Lock */

/**
 * Whether node_modules holds what the lock file asks for. It reads npm's own record of the last
 * install, so it doesn't matter who ran that install.
 *
 * @param {string} root
 * @returns {boolean}
 */
export function isInstalled(root) {
  /** @type {(file: string) => string} */
  const read = (file) => readFileSync(path.join(root, file), 'utf8');
  try {
    /** @type {Lock} */
    const wanted = JSON.parse(read('package-lock.json'));
    /** @type {Lock} */
    const installed = JSON.parse(read('node_modules/.package-lock.json'));
    const direct = Object.keys(JSON.parse(read('package.json')).devDependencies);
    return (
      direct.every((name) => existsSync(path.join(root, 'node_modules', name))) &&
      Object.entries(wanted.packages).every(([location, { version, optional }]) => {
        const found = installed.packages[location];
        // Optional packages are mostly binaries for other platforms.
        return found ? found.version === version : location === '' || optional;
      })
    );
  } catch {
    // A missing or half-written record: installing again mends both.
    return false;
  }
}
