import { HOUR } from './calendar.js';
import { readOffset } from './region.js';
import { fixedZone, regionZone, type Zone } from './zone.js';
import { spellZone } from './zone-list.js';

/** Hours ahead of UTC and their abbreviations, military letters included. Where one has several meanings, PHP's holds. */
const ABBREVIATIONS: readonly (readonly [hours: number, names: string])[] = [
  [-12, 'Y'],
  [-11, 'X SST'],
  [-10, 'W HST'],
  [-9.5, 'HDT'],
  [-9, 'V AKST'],
  [-8, 'U PST AKDT'],
  [-7, 'T MST PDT'],
  [-6, 'S CST MDT'],
  [-5, 'R EST CDT'],
  [-4, 'Q AST EDT'],
  [-3.5, 'NST'],
  [-3, 'P ADT'],
  [-2.5, 'NDT'],
  [-2, 'O'],
  [-1, 'N'],
  [0, 'Z UTC UCT GMT WET'],
  [1, 'A CET MET BST WEST WAT'],
  [2, 'B EET CEST MEST CAT SAST WAST IST'],
  [3, 'C EEST EAT MSK IDT'],
  [4, 'D MSD'],
  [5, 'E PKT'],
  [6, 'F PKST'],
  [7, 'G WIB'],
  [8, 'H AWST HKT WITA'],
  [8.5, 'KST'],
  [9, 'I JST AWDT HKST WIT'],
  [9.5, 'ACST'],
  [10, 'K AEST CHST GST'],
  [10.5, 'ACDT'],
  [11, 'L AEDT'],
  [12, 'M NZST'],
  [13, 'NZDT'],
];

let abbreviated: ReadonlyMap<string, Zone> | undefined;

/** The zone that a date's text names: an offset, an abbreviation or an IANA name, perhaps in brackets. */
export function readZone(text: string): Zone | undefined {
  const name = text.replace(/^[ (]+|\)+$/g, '');
  if (/^(?:GMT)?[+-][\d:]+$/.test(name)) {
    const offset = readOffset(name);
    return offset === undefined ? undefined : fixedZone(offset);
  }
  abbreviated ??= new Map(
    ABBREVIATIONS.flatMap(([hours, names]) => names.split(' ').map((each) => [each, fixedZone(hours * HOUR, each)])),
  );
  return abbreviated.get(name.toUpperCase()) ?? readRegion(name);
}

function readRegion(name: string): Zone | undefined {
  const listed = spellZone(name);
  const zone = listed === undefined ? undefined : regionZone(listed);
  return zone && { ...zone, name };
}
