// What Inlinery's own hosts share of dealing with files. It is not for users.
export { filesUnder, foldersUnder } from './folder-walk.js';
export { describeError, fs, statsOf, systemCodeOf } from '../node/fs.js';
export { commonBase, isInside, isUrl, pathOrUrl, slashed, urlOf } from '../node/paths.js';
export { type Input, isBinary, readInput, syntaxOf } from './read-input.js';
export { GENERATOR_META, protectSiteFile } from './results.js';
export { formatSize } from './size.js';
export {
  bytesOf,
  type FileContent,
  type Piece,
  piecesOf,
  sweepTemporaryFiles,
  writeAtomically,
} from './write-atomically.js';
