export { viteProject } from './vite-project';
export { zipProject } from './zip';
