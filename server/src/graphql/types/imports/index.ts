import './actions.ts';
import './batch.ts';
import './dry-run.ts';
import './import.ts';
import './mappings.ts';
import './preview.ts';
