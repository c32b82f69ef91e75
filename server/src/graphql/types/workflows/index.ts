import './start.ts';
import './workflow.ts';
