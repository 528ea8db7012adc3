// Made by scripts/update-zone-names.mjs from the IANA time zone database 2025b, which is in the public domain.

/** Every zone name under its prefix. A current zone has its country after a colon; the rest are aliases. */
export const ZONE_NAMES: Readonly<Record<string, string>> = {
  'Africa/': `Abidjan:CI Accra:GH Addis_Ababa:ET Algiers:DZ Asmara:ER Asmera Bamako:ML Bangui:CF Banjul:GM
Bissau:GW Blantyre:MW Brazzaville:CG Bujumbura:BI Cairo:EG Casablanca:MA Ceuta:ES Conakry:GN
Dakar:SN Dar_es_Salaam:TZ Djibouti:DJ Douala:CM El_Aaiun:EH Freetown:SL Gaborone:BW Harare:ZW
Johannesburg:ZA Juba:SS Kampala:UG Khartoum:SD Kigali:RW Kinshasa:CD Lagos:NG Libreville:GA Lome:TG
Luanda:AO Lubumbashi:CD Lusaka:ZM Malabo:GQ Maputo:MZ Maseru:LS Mbabane:SZ Mogadishu:SO Monrovia:LR
Nairobi:KE Ndjamena:TD Niamey:NE Nouakchott:MR Ouagadougou:BF Porto-Novo:BJ Sao_Tome:ST Timbuktu
Tripoli:LY Tunis:TN Windhoek:NA`,
  'America/': `Adak:US Anchorage:US Anguilla:AI Antigua:AG Araguaina:BR Argentina/Buenos_Aires:AR
Argentina/Catamarca:AR Argentina/ComodRivadavia Argentina/Cordoba:AR Argentina/Jujuy:AR
Argentina/La_Rioja:AR Argentina/Mendoza:AR Argentina/Rio_Gallegos:AR Argentina/Salta:AR
Argentina/San_Juan:AR Argentina/San_Luis:AR Argentina/Tucuman:AR Argentina/Ushuaia:AR Aruba:AW
Asuncion:PY Atikokan:CA Atka Bahia:BR Bahia_Banderas:MX Barbados:BB Belem:BR Belize:BZ
Blanc-Sablon:CA Boa_Vista:BR Bogota:CO Boise:US Buenos_Aires Cambridge_Bay:CA Campo_Grande:BR
Cancun:MX Caracas:VE Catamarca Cayenne:GF Cayman:KY Chicago:US Chihuahua:MX Ciudad_Juarez:MX
Coral_Harbour Cordoba Costa_Rica:CR Coyhaique:CL Creston:CA Cuiaba:BR Curacao:CW Danmarkshavn:GL
Dawson:CA Dawson_Creek:CA Denver:US Detroit:US Dominica:DM Edmonton:CA Eirunepe:BR El_Salvador:SV
Ensenada Fort_Nelson:CA Fort_Wayne Fortaleza:BR Glace_Bay:CA Godthab Goose_Bay:CA Grand_Turk:TC
Grenada:GD Guadeloupe:GP Guatemala:GT Guayaquil:EC Guyana:GY Halifax:CA Havana:CU Hermosillo:MX
Indiana/Indianapolis:US Indiana/Knox:US Indiana/Marengo:US Indiana/Petersburg:US
Indiana/Tell_City:US Indiana/Vevay:US Indiana/Vincennes:US Indiana/Winamac:US Indianapolis Inuvik:CA
Iqaluit:CA Jamaica:JM Jujuy Juneau:US Kentucky/Louisville:US Kentucky/Monticello:US Knox_IN
Kralendijk:BQ La_Paz:BO Lima:PE Los_Angeles:US Louisville Lower_Princes:SX Maceio:BR Managua:NI
Manaus:BR Marigot:MF Martinique:MQ Matamoros:MX Mazatlan:MX Mendoza Menominee:US Merida:MX
Metlakatla:US Mexico_City:MX Miquelon:PM Moncton:CA Monterrey:MX Montevideo:UY Montreal
Montserrat:MS Nassau:BS New_York:US Nipigon Nome:US Noronha:BR North_Dakota/Beulah:US
North_Dakota/Center:US North_Dakota/New_Salem:US Nuuk:GL Ojinaga:MX Panama:PA Pangnirtung
Paramaribo:SR Phoenix:US Port-au-Prince:HT Port_of_Spain:TT Porto_Acre Porto_Velho:BR Puerto_Rico:PR
Punta_Arenas:CL Rainy_River Rankin_Inlet:CA Recife:BR Regina:CA Resolute:CA Rio_Branco:BR Rosario
Santa_Isabel Santarem:BR Santiago:CL Santo_Domingo:DO Sao_Paulo:BR Scoresbysund:GL Shiprock Sitka:US
St_Barthelemy:BL St_Johns:CA St_Kitts:KN St_Lucia:LC St_Thomas:VI St_Vincent:VC Swift_Current:CA
Tegucigalpa:HN Thule:GL Thunder_Bay Tijuana:MX Toronto:CA Tortola:VG Vancouver:CA Virgin
Whitehorse:CA Winnipeg:CA Yakutat:US Yellowknife`,
  'Antarctica/': `Casey:AQ Davis:AQ DumontDUrville:AQ Macquarie:AU Mawson:AQ McMurdo:AQ Palmer:AQ Rothera:AQ
South_Pole Syowa:AQ Troll:AQ Vostok:AQ`,
  'Arctic/': `Longyearbyen:SJ`,
  'Asia/': `Aden:YE Almaty:KZ Amman:JO Anadyr:RU Aqtau:KZ Aqtobe:KZ Ashgabat:TM Ashkhabad Atyrau:KZ Baghdad:IQ
Bahrain:BH Baku:AZ Bangkok:TH Barnaul:RU Beirut:LB Bishkek:KG Brunei:BN Calcutta Chita:RU Choibalsan
Chongqing Chungking Colombo:LK Dacca Damascus:SY Dhaka:BD Dili:TL Dubai:AE Dushanbe:TJ Famagusta:CY
Gaza:PS Harbin Hebron:PS Ho_Chi_Minh:VN Hong_Kong:HK Hovd:MN Irkutsk:RU Istanbul Jakarta:ID
Jayapura:ID Jerusalem:IL Kabul:AF Kamchatka:RU Karachi:PK Kashgar Kathmandu:NP Katmandu Khandyga:RU
Kolkata:IN Krasnoyarsk:RU Kuala_Lumpur:MY Kuching:MY Kuwait:KW Macao Macau:MO Magadan:RU Makassar:ID
Manila:PH Muscat:OM Nicosia:CY Novokuznetsk:RU Novosibirsk:RU Omsk:RU Oral:KZ Phnom_Penh:KH
Pontianak:ID Pyongyang:KP Qatar:QA Qostanay:KZ Qyzylorda:KZ Rangoon Riyadh:SA Saigon Sakhalin:RU
Samarkand:UZ Seoul:KR Shanghai:CN Singapore:SG Srednekolymsk:RU Taipei:TW Tashkent:UZ Tbilisi:GE
Tehran:IR Tel_Aviv Thimbu Thimphu:BT Tokyo:JP Tomsk:RU Ujung_Pandang Ulaanbaatar:MN Ulan_Bator
Urumqi:CN Ust-Nera:RU Vientiane:LA Vladivostok:RU Yakutsk:RU Yangon:MM Yekaterinburg:RU Yerevan:AM`,
  'Atlantic/': `Azores:PT Bermuda:BM Canary:ES Cape_Verde:CV Faeroe Faroe:FO Jan_Mayen Madeira:PT Reykjavik:IS
South_Georgia:GS St_Helena:SH Stanley:FK`,
  'Australia/': `ACT Adelaide:AU Brisbane:AU Broken_Hill:AU Canberra Currie Darwin:AU Eucla:AU Hobart:AU LHI
Lindeman:AU Lord_Howe:AU Melbourne:AU NSW North Perth:AU Queensland South Sydney:AU Tasmania
Victoria West Yancowinna`,
  'Brazil/': `Acre DeNoronha East West`,
  '': `CET CST6CDT Cuba EET EST EST5EDT Egypt Eire Factory GB GB-Eire GMT GMT+0 GMT-0 GMT0 Greenwich HST
Hongkong Iceland Iran Israel Jamaica Japan Kwajalein Libya MET MST MST7MDT NZ NZ-CHAT Navajo PRC
PST8PDT Poland Portugal ROC ROK Singapore Turkey UCT UTC Universal W-SU WET Zulu`,
  'Canada/': `Atlantic Central Eastern Mountain Newfoundland Pacific Saskatchewan Yukon`,
  'Chile/': `Continental EasterIsland`,
  'Etc/': `GMT GMT+0 GMT+1 GMT+10 GMT+11 GMT+12 GMT+2 GMT+3 GMT+4 GMT+5 GMT+6 GMT+7 GMT+8 GMT+9 GMT-0 GMT-1
GMT-10 GMT-11 GMT-12 GMT-13 GMT-14 GMT-2 GMT-3 GMT-4 GMT-5 GMT-6 GMT-7 GMT-8 GMT-9 GMT0 Greenwich
UCT UTC Universal Zulu`,
  'Europe/': `Amsterdam:NL Andorra:AD Astrakhan:RU Athens:GR Belfast Belgrade:RS Berlin:DE Bratislava:SK
Brussels:BE Bucharest:RO Budapest:HU Busingen:DE Chisinau:MD Copenhagen:DK Dublin:IE Gibraltar:GI
Guernsey:GG Helsinki:FI Isle_of_Man:IM Istanbul:TR Jersey:JE Kaliningrad:RU Kiev Kirov:RU Kyiv:UA
Lisbon:PT Ljubljana:SI London:GB Luxembourg:LU Madrid:ES Malta:MT Mariehamn:AX Minsk:BY Monaco:MC
Moscow:RU Nicosia Oslo:NO Paris:FR Podgorica:ME Prague:CZ Riga:LV Rome:IT Samara:RU San_Marino:SM
Sarajevo:BA Saratov:RU Simferopol:UA Skopje:MK Sofia:BG Stockholm:SE Tallinn:EE Tirane:AL Tiraspol
Ulyanovsk:RU Uzhgorod Vaduz:LI Vatican:VA Vienna:AT Vilnius:LT Volgograd:RU Warsaw:PL Zagreb:HR
Zaporozhye Zurich:CH`,
  'Indian/': `Antananarivo:MG Chagos:IO Christmas:CX Cocos:CC Comoro:KM Kerguelen:TF Mahe:SC Maldives:MV
Mauritius:MU Mayotte:YT Reunion:RE`,
  'Mexico/': `BajaNorte BajaSur General`,
  'Pacific/': `Apia:WS Auckland:NZ Bougainville:PG Chatham:NZ Chuuk:FM Easter:CL Efate:VU Enderbury Fakaofo:TK
Fiji:FJ Funafuti:TV Galapagos:EC Gambier:PF Guadalcanal:SB Guam:GU Honolulu:US Johnston Kanton:KI
Kiritimati:KI Kosrae:FM Kwajalein:MH Majuro:MH Marquesas:PF Midway:UM Nauru:NR Niue:NU Norfolk:NF
Noumea:NC Pago_Pago:AS Palau:PW Pitcairn:PN Pohnpei:FM Ponape Port_Moresby:PG Rarotonga:CK Saipan:MP
Samoa Tahiti:PF Tarawa:KI Tongatapu:TO Truk Wake:UM Wallis:WF Yap`,
  'US/': `Alaska Aleutian Arizona Central East-Indiana Eastern Hawaii Indiana-Starke Michigan Mountain Pacific
Samoa`,
};
