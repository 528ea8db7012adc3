/** The extensions of the formats that detection tells by their content. */
export const KNOWN_EXTENSIONS: readonly string[] = [
  // Images
  'apng arw avif bmp bpg cr2 cr3 cur dcm dib dng flif gif heic heif icns ico j2c jfif jif jls jp2 jpe jpeg jpf jpg jpm',
  'jpx jxl jxr ktx nef orf pjp pjpeg png psd raf rw2 svg tif tiff webp xcf',
  // Sound and film
  '3g2 3ga 3gp 3gpp aac ac3 aif aifc aiff amr ape asf avi dsf f4a f4b f4p f4v flac flv it m2ts m2v m4a m4b m4p m4r m4v',
  'mid midi mj2 mka mkv mov mp1 mp2 mp3 mp4 mpc mpe mpeg mpg mpga mts mxf oga ogg ogm ogv ogx opus qcp qt rm s3m spx',
  'vob voc wav weba webm wma wmv wv xm',
  // Documents
  'ai chm doc docm docx dot dotm dotx eps epub indd mobi msg odg odp ods odt otg otp ots ott pdf pot potm potx pps ppsm',
  'ppsx ppt pptm pptx ps pst rtf vsd vsdx xls xlsb xlsm xlsx xlt xltm xltx',
  // Text and data
  'arrow atom avro conf css csv eml geojson gpx har htm html ical ics ini ipynb json jsonl jsonld kml log markdown md',
  'musicxml ndjson parquet pcap php rss sav shp sql sqlite sqlite3 srt tcx tex text toml topojson tsv txt vcard vcf vtt',
  'webmanifest xhtml xlf xliff xml xsd xsl xslt yaml yml',
  // Archives and programs
  '7z ace apk arj bin bz2 cab cfb class cpio crx deb dll elf exe gz gzip jar lha lnk lz lz4 lzh rar rpm swf tar tar.gz',
  'tgz wasm xpi xz z zip zst',
  // Fonts, models and certificates
  '3mf cer crt csr dae der dwg dxf eot glb gltf icc icm otf p12 pem pfx stl ttc ttf woff woff2',
].flatMap((line) => line.split(' '));
