import { ship } from '../shipped.js';

const messages = {
  accepted: 'Please accept :attribute.',
  accepted_if: 'Please accept :attribute, as :other is :value.',
  active_url: ':Attribute must be the address of a site that exists.',
  after: ':Attribute must be later than :date.',
  after_or_equal: ':Attribute must be :date or later.',
  alpha: ':Attribute can contain only letters.',
  alpha_dash: ':Attribute can contain only letters, digits, hyphens and underscores.',
  alpha_num: ':Attribute can contain only letters and digits.',
  any_of: ':Attribute is not in any of the accepted formats.',
  array: ':Attribute must be a list or a group of allowed fields.',
  array_keys: ':Attribute can contain only these keys: :values.',
  ascii: ':Attribute can contain only ASCII characters.',
  base64: ':Attribute must be Base64 text.',
  before: ':Attribute must be earlier than :date.',
  before_or_equal: ':Attribute must be :date or earlier.',
  between: {
    array: ':Attribute needs from :min to :max item.|:Attribute needs from :min to :max items.',
    file: ':Attribute must be from :min to :max kilobyte in size.|:Attribute must be from :min to :max kilobytes in size.',
    numeric: ':Attribute must be from :min to :max.',
    string:
      ':Attribute must be from :min to :max character long.|:Attribute must be from :min to :max characters long.',
  },
  boolean: ':Attribute must be either true or false.',
  can: 'You are not allowed to choose this :attribute.',
  confirmed: ':Attribute and its confirmation do not match.',
  contains: ':Attribute does not include all the required values.',
  current_password: 'That is not your current password.',
  date: ':Attribute must be a real date.',
  date_equals: ':Attribute must be exactly :date.',
  date_format: ':Attribute must be written in the format :format.',
  decimal:
    ':Attribute needs :decimal digit after the decimal point.|:Attribute needs :decimal digits after the decimal point.',
  declined: 'Please decline :attribute.',
  declined_if: 'Please decline :attribute, as :other is :value.',
  different: ':Attribute must differ from :other.',
  digits: ':Attribute must consist of :digits digit.|:Attribute must consist of :digits digits.',
  digits_between: ':Attribute must consist of :min to :max digit.|:Attribute must consist of :min to :max digits.',
  dimensions: ':Attribute does not have the right width or height.',
  distinct: ':Attribute repeats another entry.',
  doesnt_contain: ':Attribute cannot include any of these: :values.',
  doesnt_end_with: ':Attribute cannot end in any of these: :values.',
  doesnt_start_with: ':Attribute cannot begin with any of these: :values.',
  email: ':Attribute must be an email address, such as name@example.com.',
  encoding: ':Attribute must use the :encoding encoding.',
  ends_with: ':Attribute must end in one of these: :values.',
  enum: ':Attribute is not one of the choices.',
  exists: ':Attribute does not match any record.',
  extensions: ':Attribute needs a file name that ends in one of these: :values.',
  file: ':Attribute must be an uploaded file.',
  filled: ':Attribute cannot be empty.',
  from_json: ':Attribute must be well-formed JSON.',
  gt: {
    array: 'The number of items in :attribute must be more than :value.',
    file: ':Attribute must be larger than :value kilobyte.|:Attribute must be larger than :value kilobytes.',
    numeric: ':Attribute must be more than :value.',
    string: ':Attribute must be longer than :value character.|:Attribute must be longer than :value characters.',
  },
  gte: {
    array: ':Attribute needs :value or more items.',
    file: ':Attribute must be :value kilobyte or larger.|:Attribute must be :value kilobytes or larger.',
    numeric: ':Attribute must be :value or more.',
    string: ':Attribute must be at least :value character long.|:Attribute must be at least :value characters long.',
  },
  hex_color: ':Attribute must be a hex color, such as #1a2b3c.',
  image: ':Attribute must be an image file.',
  in: ':Attribute is not one of the choices.',
  in_array: ':Attribute must be one of the values in :other.',
  in_array_keys: ':Attribute needs one or more of these keys: :values.',
  integer: ':Attribute must be a whole number.',
  ip: ':Attribute must be an IP address.',
  ipv4: ':Attribute must be an IPv4 address.',
  ipv6: ':Attribute must be an IPv6 address.',
  json: ':Attribute must be well-formed JSON.',
  list: ':Attribute must be a list of items.',
  lowercase: ':Attribute cannot contain uppercase letters.',
  lt: {
    array: 'The number of items in :attribute must be less than :value.',
    file: ':Attribute must be smaller than :value kilobyte.|:Attribute must be smaller than :value kilobytes.',
    numeric: ':Attribute must be less than :value.',
    string: ':Attribute must be shorter than :value character.|:Attribute must be shorter than :value characters.',
  },
  lte: {
    array: ':Attribute has too many items (at most :value).',
    file: ':Attribute must be :value kilobyte or smaller.|:Attribute must be :value kilobytes or smaller.',
    numeric: ':Attribute must be :value or less.',
    string: ':Attribute can be at most :value character long.|:Attribute can be at most :value characters long.',
  },
  mac_address: ':Attribute must be a MAC address.',
  max: {
    array: ':Attribute has too many items (at most :max).',
    file: ':Attribute must be :max kilobyte or smaller.|:Attribute must be :max kilobytes or smaller.',
    numeric: ':Attribute must be :max or less.',
    string: ':Attribute can be at most :max character long.|:Attribute can be at most :max characters long.',
  },
  max_digits: ':Attribute must consist of at most :max digit.|:Attribute must consist of at most :max digits.',
  mimes: ':Attribute must be one of these file types: :values.',
  mimetypes: ':Attribute must be one of these file types: :values.',
  min: {
    array: ':Attribute needs :min or more items.',
    file: ':Attribute must be :min kilobyte or larger.|:Attribute must be :min kilobytes or larger.',
    numeric: ':Attribute must be :min or more.',
    string: ':Attribute must be at least :min character long.|:Attribute must be at least :min characters long.',
  },
  min_digits: ':Attribute must consist of at least :min digit.|:Attribute must consist of at least :min digits.',
  missing: ':Attribute must be left out.',
  missing_if: ':Attribute must be left out when :other is :value.',
  missing_unless: ':Attribute must be left out unless :other is :value.',
  missing_with: ':Attribute must be left out when :values is sent.',
  missing_with_all: ':Attribute must be left out when :values are all sent.',
  multiple_of: ':Attribute must be an exact multiple of :value.',
  not_in: ':Attribute has a value that is not allowed.',
  not_regex: ':Attribute is in a format that is not allowed.',
  numeric: ':Attribute must be a number.',
  object: ':Attribute must be a group of fields.',
  password: {
    letters: ':Attribute needs at least one letter.',
    mixed: ':Attribute needs both an uppercase and a lowercase letter.',
    numbers: ':Attribute needs at least one digit.',
    symbols: ':Attribute needs at least one symbol.',
    uncompromised: 'This :attribute was exposed in a data breach. Please choose another.',
  },
  present: ':Attribute must be sent, even if empty.',
  present_if: ':Attribute must be sent when :other is :value.',
  present_unless: ':Attribute must be sent unless :other is :value.',
  present_with: ':Attribute must be sent along with :values.',
  present_with_all: ':Attribute must be sent when :values are all sent.',
  prohibited: ':Attribute is not allowed.',
  prohibited_if: ':Attribute is not allowed when :other is :value.',
  prohibited_if_accepted: ':Attribute is not allowed once :other is accepted.',
  prohibited_if_declined: ':Attribute is not allowed once :other is declined.',
  prohibited_unless: ':Attribute is allowed only when :other is one of these: :values.',
  prohibits: ':Attribute cannot be combined with :other.',
  regex: ':Attribute is not in the expected format.',
  required: ':Attribute is required.',
  required_array_keys: ':Attribute needs all of these keys: :values.',
  required_if: ':Attribute is required if :other is :value.',
  required_if_accepted: ':Attribute is required once :other is accepted.',
  required_if_declined: ':Attribute is required once :other is declined.',
  required_unless: ':Attribute is required unless :other is one of these: :values.',
  required_with: ':Attribute is required along with :values.',
  required_with_all: ':Attribute is required if :values are all given.',
  required_without: ':Attribute is required if :values is not given.',
  required_without_all: ':Attribute is required if none of :values is given.',
  same: ':Attribute must be the same as :other.',
  size: {
    array: 'The number of items in :attribute must be :size.',
    file: ':Attribute must be exactly :size kilobyte in size.|:Attribute must be exactly :size kilobytes in size.',
    numeric: ':Attribute must be exactly :size.',
    string: ':Attribute must be exactly :size character long.|:Attribute must be exactly :size characters long.',
  },
  starts_with: ':Attribute must begin with one of these: :values.',
  string: ':Attribute must be text.',
  timezone: ':Attribute must be a time zone, such as Europe/Paris.',
  ulid: ':Attribute must be a ULID.',
  unique: 'This :attribute is already in use.',
  uploaded: 'The upload of :attribute failed.',
  uppercase: ':Attribute cannot contain lowercase letters.',
  url: ':Attribute must be a URL, such as https://example.com.',
  uuid: ':Attribute must be a UUID.',

  // These keys are ours; Laravel's language files do not have them.
  invalid: ':Attribute is not valid.',
  not_kept: 'What you entered for :attribute was too long to keep. Please enter it again.',
  not_kept_form: 'The rest of what you entered was not kept. Please check every field.',
  not_kept_many: 'Some of what you entered was too long to keep. Please check every field.',
  upload_too_large: ':Attribute is too large to upload.',
  upload_too_many: 'More files were sent for :attribute than are allowed.',
  file_active: ':Attribute is a web page, an SVG image, XML or a script, which is not allowed here.',
  file_empty: ':Attribute is an empty file.',
  file_json: ':Attribute is not valid JSON. Look for a stray comma, or a missing quote or bracket.',
  file_not_text: ':Attribute does not hold plain text. Save it as UTF-8 text and upload it again.',
  empty: ':Attribute must not be empty.',
  single_value: ':Attribute must be a single value.',
  record_key: 'The key of :attribute is not allowed.',
  whole_input: 'the request',
  inexact: ':Attribute is too large a number to be handled exactly.',
  untyped_number:
    ':Attribute was sent as a number, but has no type, so either its value or its length could count. Send it as text, or give the field a type.',
  ambiguous_date: ':Attribute could mean :first or :second. Write the one that you mean, with the year first.',
  max_bytes: ':Attribute is too long (at most :max bytes; accented letters and emoji take several).',
  limits: {
    depth:
      ':Attribute is nested more deeply than the depth limit of :max level.|:Attribute is nested more deeply than the depth limit of :max levels.',
    fields: ':Attribute holds more than the limit of :max field.|:Attribute holds more than the limit of :max fields.',
  },
  summary: {
    none: 'The input is not valid.',
    one: ':message (and 1 more error)',
    other: ':message (and :count more errors)',
  },
  not_found: 'Nothing was found at this address.',
  unauthorized: 'You are not allowed to do this.',
  field_names: {
    position: 'entry :key',
    key: 'entry :key',
    any: 'entry',
    in_list: ':name of :parent',
    in_entry: ':name in :parent',
    in_group: ':parent :name',
  },
  input_hints: {
    digits: ':message Use plain digits (0-9).',
    leading_zero: ':message Use plain digits, without a leading zero.',
    separators: ':message Use plain digits, without spaces or separators.',
    decimal_point: ':message Use a decimal point, as in :example.',
    thousands: ':message Use a decimal point and no thousands separators, as in :example.',
    date: ':message Write it like :example.',
    date_format: ':Attribute must be written like :example.',
  },
  relative_dates: {
    now: 'now',
    today: 'today',
    tomorrow: 'tomorrow',
    yesterday: 'yesterday',
  },
};

/** What a catalogue of the type `typeof en` may leave to the fallback. */
type OptionalKey =
  | 'untyped_number'
  | 'ambiguous_date'
  | 'max_bytes'
  | 'file_active'
  | 'file_empty'
  | 'file_json'
  | 'file_not_text'
  | 'empty'
  | 'single_value'
  | 'record_key'
  | 'whole_input'
  | 'not_kept'
  | 'not_kept_form'
  | 'not_kept_many'
  | 'from_json'
  | 'object'
  | 'not_found'
  | 'field_names'
  | 'input_hints'
  | 'relative_dates';

/** The English messages, model-written. Their keys are the ones that every shipped language must have. */
export const en: Omit<typeof messages, OptionalKey> & Partial<Pick<typeof messages, OptionalKey>> = ship(messages);

export default en;
