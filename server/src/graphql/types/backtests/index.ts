import './actions.ts';
import './backtest.ts';
import './fair-lending.ts';
import './file-input.ts';
