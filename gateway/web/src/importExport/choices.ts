export const SEPARATORS = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: '|', label: 'Bar' },
];

export const DATE_ORDERS = [
  { value: 'DMY', label: 'Day first' },
  { value: 'MDY', label: 'Month first' },
  { value: 'YMD', label: 'Year first' },
];

export const DECIMAL_MARKS = [
  { value: '.', label: 'Point (1.5)' },
  { value: ',', label: 'Comma (1,5)' },
];

export const ENCODINGS = [
  'UTF-8',
  'UTF-16LE',
  'UTF-16BE',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'Shift_JIS',
  'GB18030',
  'Big5',
  'EUC-KR',
];
