// What Inlinery's own hosts share of dealing with files. It is not for users.
export { describeError, fs, statsOf, systemCodeOf } from './fs.js';
export { commonBase, isInside, isUrl, pathOrUrl, slashed, urlOf } from './paths.js';
export {
  bytesOf,
  type FileContent,
  type Piece,
  piecesOf,
  sweepTemporaryFiles,
  writeAtomically,
} from './write-atomically.js';
