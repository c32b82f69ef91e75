// Invented entries, in the formats of the real lists.

const EMPTY = '-0- ,'.repeat(7);

export const SDN = [
  `101,"VORONKEVICH, Dmitri Anatolyevich","individual","PROGRAM-A] [PROGRAM-B",${EMPTY}"DOB 14 Mar 1961; alt. DOB 1963; POB Harbourtown; a.k.a. 'THE FERRYMAN'."`,
  `102,"BRIGHTWATER SHIPPING LTD.",-0- ,"PROGRAM-A",${EMPTY}-0- `,
  `103,"AL-QARYUTI, Muhammad Yusuf","individual","PROGRAM-B",${EMPTY}"DOB circa 1975."`,
  '\x1a',
].join('\r\n');

export const ALT = [
  '101,11,"aka","KRASNOBAY, Mitya",-0- ',
  '102,12,"fka","CLEARWAVE FREIGHT",-0- ',
  '\x1a',
].join('\r\n');

export const UN = `<?xml version="1.0" encoding="UTF-8"?>
<CONSOLIDATED_LIST dateGenerated="2030-01-31T00:00:00Z">
  <INDIVIDUALS>
    <INDIVIDUAL>
      <DATAID>7</DATAID>
      <FIRST_NAME>ÉTIENNE</FIRST_NAME><SECOND_NAME>KABULO</SECOND_NAME>
      <THIRD_NAME>MWANZAMBI</THIRD_NAME><FOURTH_NAME/>
      <UN_LIST_TYPE>Committee A</UN_LIST_TYPE>
      <REFERENCE_NUMBER>XXi.001</REFERENCE_NUMBER>
      <INDIVIDUAL_ALIAS><QUALITY>Good</QUALITY><ALIAS_NAME>Stefano Tshibwabwa</ALIAS_NAME></INDIVIDUAL_ALIAS>
      <INDIVIDUAL_ALIAS><QUALITY>Low</QUALITY><ALIAS_NAME>Tiger</ALIAS_NAME></INDIVIDUAL_ALIAS>
      <INDIVIDUAL_DATE_OF_BIRTH>
        <TYPE_OF_DATE>BETWEEN</TYPE_OF_DATE><FROM_YEAR>1970</FROM_YEAR><TO_YEAR>1972</TO_YEAR>
      </INDIVIDUAL_DATE_OF_BIRTH>
    </INDIVIDUAL>
  </INDIVIDUALS>
  <ENTITIES>
    <ENTITY><DATAID>8</DATAID><FIRST_NAME>NORTHGATE MINING &amp; TRADE</FIRST_NAME></ENTITY>
  </ENTITIES>
</CONSOLIDATED_LIST>
`;

export const OWN = `id,name,aliases,birth date,notes
F-1,Zoë Quillfeather,Zoe Inkwell; Z. Featherstone,1980-05-17,Forged pay slips
F-2,"Thistlewood, Barnaby",,,
`;

/** Loads files, given as an object of names and contents, over HTTP. */
export async function upload({ url, key, headers }, files, options = {}) {
  const body = new FormData();
  for (const [name, content] of Object.entries(files))
    body.append('file', new Blob([content]), name);
  for (const [name, value] of Object.entries(options)) body.set(name, value);
  const response = await fetch(`${url}/api/sanctions-lists`, {
    method: 'POST',
    headers: { ...headers, ...(key && { authorization: `Bearer ${key}` }) },
    body,
  });
  return { status: response.status, ...(await response.json()) };
}
