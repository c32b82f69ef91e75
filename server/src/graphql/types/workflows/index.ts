import './start.ts';
import './state.ts';
import './stranded.ts';
import './workflow.ts';
