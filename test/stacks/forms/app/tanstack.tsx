import { type AnyFieldApi, useForm } from '@tanstack/react-form';
import { toFormSchema } from 'formrequest/form';
import { dates } from 'formrequest/form/dates';
import { createRoot } from 'react-dom/client';
import { signUp } from './rules.js';
import { defaultValues, send, TEXTS } from './send.js';

const schema = toFormSchema(signUp, { use: [dates] });

const withBrackets = (field: string) => field.replace(/\.(\d+)(?=\.|$)/g, '[$1]');

function SignUp() {
  const form = useForm({
    defaultValues,
    validators: {
      onChange: schema,
      async onSubmitAsync({ value }) {
        const fields = (await send(value)).map(([field, [message]]) => [withBrackets(field), { message }]);
        return fields.length > 0 ? { fields: Object.fromEntries(fields) } : undefined;
      },
    },
  });
  return (
    <div>
      {[...TEXTS, 'terms', 'news'].map((name) => (
        <form.Field key={name} name={withBrackets(name) as 'email'}>
          {(field) => <Control id={name} field={field} />}
        </form.Field>
      ))}
      <button type="button" onClick={() => form.handleSubmit()}>
        Send
      </button>
    </div>
  );
}

function Control({ id, field }: { id: string; field: AnyFieldApi }) {
  const { value, meta } = field.state;
  return (
    <p>
      {typeof value === 'boolean' ? (
        <input id={id} type="checkbox" checked={value} onChange={({ target }) => field.handleChange(target.checked)} />
      ) : (
        <input id={id} value={value} onChange={({ target }) => field.handleChange(target.value)} />
      )}
      <output htmlFor={id}>{meta.errors[0]?.message}</output>
    </p>
  );
}

createRoot(document.body).render(<SignUp />);
