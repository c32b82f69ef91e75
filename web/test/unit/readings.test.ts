import { expect, test } from 'vitest';
import { amountOf } from '../../src/lib/format/fields.ts';
import { describeCheck } from '../../src/lib/format/readings.ts';

function sentence(format, [value, number = value], operator, limit) {
  const subject = { label: 'It', format, value, number, error: null };
  const threshold = { label: 'Limit', format, value: limit, number: limit, error: null };
  const words = describeCheck({ subject, operator, threshold }, 'USD');
  return `${words.value}, ${words.thresholdLabel} ${words.threshold}: ${words.relation}`.replace(
    /\s/g,
    ' ',
  );
}

test.for([
  ['PERCENT', ['0.472'], '>', '0.45', '47.2%, limit 45%: above'],
  ['PERCENT', ['0.45'], '>', '0.45', '45%, limit 45%: not above'],
  ['PERCENT', ['0.45'], '>=', '0.45', '45%, limit 45%: at or above'],
  ['PERCENT', ['0.450004'], '>', '0.45', '45.0004%, limit 45%: above'],
  ['PERCENT', ['0.44999'], '>=', '0.45', '44.999%, limit 45%: below'],
  ['PERCENT', ['1/3', '0.333333333333'], '>', '0.4475', '33.33%, limit 44.75%: not above'],
  ['PERCENT', ['0.45000000000000001', '0.45'], '>', '0.45', 'just over 45%, limit 45%: above'],
  ['MONEY', ['6249.999'], '<', '6250', 'USD 6,249.999, limit USD 6,250: below'],
  ['NUMBER', ['-0.5'], '<', '0', '-0.5, limit 0: below'],
])('a %s of %j %s %s shows its side', ([format, value, operator, limit, expected]) => {
  expect(sentence(format, value, operator, limit)).toBe(expected);
});

test.for([
  ['9007199254740993.5', 'USD', 'USD 9,007,199,254,740,993.50'],
  [300000, 'UGX', 'UGX 300,000'],
])('the amount %s keeps its digits and its currency', ([requestedAmount, currency, expected]) => {
  expect(amountOf({ fields: { requestedAmount }, currency }).replace(/\s/g, ' ')).toBe(expected);
});
