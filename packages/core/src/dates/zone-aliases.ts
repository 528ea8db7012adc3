// Made by scripts/update-zone-names.mjs from the IANA time zone database 2025b, which is in the public domain.

/** The zone names that are not the current name of a place, under their prefixes. */
export const ZONE_ALIASES: Readonly<Record<string, string>> = {
  'Africa/': `Asmera Timbuktu`,
  'America/': `Argentina/ComodRivadavia Atka Buenos_Aires Catamarca Coral_Harbour Cordoba Ensenada Fort_Wayne
Godthab Indianapolis Jujuy Knox_IN Louisville Mendoza Montreal Nipigon Pangnirtung Porto_Acre
Rainy_River Rosario Santa_Isabel Shiprock Thunder_Bay Virgin Yellowknife`,
  'Antarctica/': `South_Pole`,
  'Asia/': `Ashkhabad Calcutta Choibalsan Chongqing Chungking Dacca Harbin Istanbul Kashgar Katmandu Macao
Rangoon Saigon Tel_Aviv Thimbu Ujung_Pandang Ulan_Bator`,
  'Atlantic/': `Faeroe Jan_Mayen`,
  'Australia/': `ACT Canberra Currie LHI NSW North Queensland South Tasmania Victoria West Yancowinna`,
  'Brazil/': `Acre DeNoronha East West`,
  '': `CET CST6CDT Cuba EET EST EST5EDT Egypt Eire Factory GB GB-Eire GMT GMT+0 GMT-0 GMT0 Greenwich HST
Hongkong Iceland Iran Israel Jamaica Japan Kwajalein Libya MET MST MST7MDT NZ NZ-CHAT Navajo PRC
PST8PDT Poland Portugal ROC ROK Singapore Turkey UCT UTC Universal W-SU WET Zulu`,
  'Canada/': `Atlantic Central Eastern Mountain Newfoundland Pacific Saskatchewan Yukon`,
  'Chile/': `Continental EasterIsland`,
  'Etc/': `GMT GMT+0 GMT+1 GMT+10 GMT+11 GMT+12 GMT+2 GMT+3 GMT+4 GMT+5 GMT+6 GMT+7 GMT+8 GMT+9 GMT-0 GMT-1
GMT-10 GMT-11 GMT-12 GMT-13 GMT-14 GMT-2 GMT-3 GMT-4 GMT-5 GMT-6 GMT-7 GMT-8 GMT-9 GMT0 Greenwich
UCT UTC Universal Zulu`,
  'Europe/': `Belfast Kiev Nicosia Tiraspol Uzhgorod Zaporozhye`,
  'Mexico/': `BajaNorte BajaSur General`,
  'Pacific/': `Enderbury Johnston Ponape Samoa Truk Yap`,
  'US/': `Alaska Aleutian Arizona Central East-Indiana Eastern Hawaii Indiana-Starke Michigan Mountain Pacific
Samoa`,
};
