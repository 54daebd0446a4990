import { expect, test } from 'vitest';
import type { Field, FieldOption } from '@/api/types';
import { openQuestions } from './questions';
import { mustBeAsked, objectionToOrder, objectionToRemoving } from './rules';

const field = (id: number, name: string, options = {}) => ({ id, name, type: 'text', ...options }) as Field;
const [car, plate, fine] = [field(1, 'Car'), field(2, 'Plate'), field(3, 'Fine')];
const after = (source: Field, type = 'not_empty'): FieldOption => ({
  show_when_matching_conditions: true,
  conditions: [{ id: 1, field: source.id, type, value: '' }],
});
const options = { [plate.id]: after(car), [fine.id]: after(plate) };
const asked = (fields: Field[], given: object, chosen = options) =>
  openQuestions(
    fields.map((subject) => ({ ...chosen[subject.id], field: subject })),
    { ...given },
  ).map((question) => question.field.name);

test('a hidden answer opens no question, wherever the questions stand', () => {
  const later = { field_2: 'AB 1' };
  expect(asked([car, plate, fine], later)).toEqual(['Car']);
  expect(asked([fine, plate, car], later)).toEqual(['Car']);
  expect(asked([fine, plate, car], { ...later, field_1: 'van' })).toEqual(['Fine', 'Plate', 'Car']);
});

test('conditions that go round in a circle hide nothing', () => {
  expect(asked([car], { field_1: 'van' }, { [car.id]: after(car, 'empty') })).toEqual(['Car']);
});

test('a field that the table requires is asked whatever its conditions say, unless it has a default', () => {
  const needed = { ...plate, required: true };
  expect(asked([car, needed], {})).toEqual(['Car', 'Plate']);
  expect(mustBeAsked({ ...needed, text_default: 'none' })).toBe(false);
});

test('a question stays after the one that it depends on, which stays in the form', () => {
  const all = [car, plate, fine];
  expect(objectionToOrder(all, [plate, car, fine], options)).toContain('“Plate” depends on the answer to “Car”');
  expect(objectionToOrder(all, [car, fine, plate], { [plate.id]: after(car) })).toBeUndefined();
  // An order that is wrong already must not block the moves that mend it.
  expect(objectionToOrder([fine, plate, car], [plate, fine, car], options)).toBeUndefined();
  expect(objectionToRemoving(car, all, options)).toContain('Remove that condition first');
  expect(objectionToRemoving(fine, all, options)).toBeUndefined();
});
