/** Headers in lower case, without accents, spaces or punctuation. A number may follow. */
const HEADERS = {
  name: `name names fullname primaryname listedname legalname personname entityname partyname
    customername applicantname wholename person party customer applicant caption sdnname nom
    nomcomplet nombre nombrecompleto nome naam имя фио الاسم اسم 姓名 氏名 이름 성명`,
  given: 'firstname givenname givennames forename forenames first prenom vorname',
  middle: 'middlename middlenames secondname patronymic',
  family: 'lastname surname familyname last apellido apellidos nachname фамилия',
  aliases: `alias aliases aka akas alsoknownas othername othernames alternatename alternatenames
    alternativename alternativenames altname altnames`,
  birth: `birthdate birthdates dateofbirth datesofbirth dob born birthday birth birthyear
    yearofbirth yob geburtsdatum datedenaissance fechadenacimiento датарождения`,
  reference: 'id ref reference referencenumber entry entryid uid number no identifier',
  kind: 'type kind entitytype partytype schema',
  program: 'program programs programme list source',
  remarks: 'remarks remark notes note comment comments reason',
};

export type Column = keyof typeof HEADERS;

const COLUMNS = new Map(
  Object.entries(HEADERS).flatMap(([column, headers]) =>
    headers.split(/\s+/).map((header) => [header.normalize('NFD'), column as Column] as const),
  ),
);

export function columnOf(header: string): Column | undefined {
  const letters = header
    .normalize('NFD')
    .toLowerCase()
    .replace(/\(.*\)|\P{L}/gu, '');
  return COLUMNS.get(letters);
}

export function hasNameColumn(columns: (Column | undefined)[]): boolean {
  return columns.includes('name') || columns.includes('family');
}

/** How many of a row's cells are known headers. One alone counts only if it is for a name. */
export function headerScore(cells: string[]): number {
  const columns = cells.flatMap((cell) => columnOf(cell) ?? []);
  return hasNameColumn(columns) || columns.length > 1 ? columns.length : 0;
}
