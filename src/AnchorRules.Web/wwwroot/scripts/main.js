// Starts the parts of the page. They meet only in the case (case/store.js) and through events.js.

import { restore } from './case/store.js';
import { emit, on } from './events.js';
import { startForm } from './form/form.js';
import { startingPoints, watchLibrary } from './library.js';
import { startCompare } from './panels/compare.js';
import { startRules } from './panels/rules.js';
import { startSizing } from './panels/sizing.js';
import { startResult } from './result/result.js';
import { startTabs } from './tabs.js';
import { startToolbar } from './toolbar.js';

startTabs();
await watchLibrary();

startToolbar();
startForm();
startResult();
startCompare();
startSizing();
startRules();
on('rules', () => {
  emit('reshape', { fresh: false });
  emit('change');
});

// A first visit starts from an example with a product, which has the fewest fields to read.
const { examples, starters } = startingPoints;
const withProduct = examples.find((example) => example.product);
restore(withProduct ?? starters[0] ?? {});
