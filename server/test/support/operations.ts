import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  isRequiredInputField,
} from 'graphql';

const SCALARS = { Int: '1', Float: '1', Boolean: 'true', JSON: '{}', DateTime: '"2030-01-01"' };

/** A value of this input type that passes validation, and names nothing that exists. */
function literalFor(wrapped) {
  const type = getNamedType(wrapped);
  if (isEnumType(type)) return type.name === 'ResumeAction' ? 'WITHDRAW' : type.getValues()[0].name;
  if (!isInputObjectType(type)) return SCALARS[type.name] ?? '""';
  return `{ ${assignments(Object.values(type.getFields()).filter(isRequiredInputField))} }`;
}

function assignments(inputs) {
  return inputs.map(({ name, type }) => `${name}: ${literalFor(type)}`).join(' ');
}

/** The least that asks for this field. */
export function callOf(field, more = '') {
  const args = `${assignments(field.args.filter(isRequiredArgument))} ${more}`.trim();
  return `${field.name}${args && `(${args})`}${isLeafType(getNamedType(field.type)) ? '' : ' { __typename }'}`;
}

/** Every field of the type, and of the types that it leads to, each type once along a path. */
export function everyFieldOf(type, path = []) {
  const fields = Object.values(type.getFields()).filter(
    ({ args }) => !args.some(isRequiredArgument),
  );
  const selections = fields.map(({ name, type: wrapped }) => {
    const inner = getNamedType(wrapped);
    if (isLeafType(inner)) return name;
    const isNew = isObjectType(inner) && ![...path, type].includes(inner) && path.length < 3;
    return `${name} { ${isNew ? everyFieldOf(inner, [...path, type]) : '__typename'} }`;
  });
  return selections.join(' ');
}
