import './case-file.ts';
import './checkpoint.ts';
import './proofs.ts';
import './replay.ts';
