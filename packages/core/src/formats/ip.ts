const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = new RegExp(`^${OCTET}(?:\\.${OCTET}){3}$`);
const HEX_GROUP = /^[\da-f]{1,4}$/i;
const MAX_IPV6_LENGTH = 45;

/** Whether text is four decimal octets. A leading zero is refused, because some programs read it as octal. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** Whether text is an IPv6 address without brackets or zone, whose `::` stands for `fewestOmitted` groups or more. */
export function isIpv6(text: string, fewestOmitted = 1): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  const tail = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  if (!groups.every((group) => HEX_GROUP.test(group))) return false;
  return halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length + fewestOmitted <= 8;
}
