import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { type FormValues, toFormSchema } from 'formrequest/form';
import { dates } from 'formrequest/form/dates';
import { createRoot } from 'react-dom/client';
import { type FieldPath, useForm } from 'react-hook-form';
import { signUp } from './rules.js';
import { defaultValues, send, TEXTS } from './send.js';

const resolver = standardSchemaResolver(toFormSchema(signUp, { use: [dates] }));

function SignUp() {
  const { register, handleSubmit, setError, getFieldState, formState } = useForm({ resolver, defaultValues });
  const submit = handleSubmit(async (values) => {
    values.password_confirmation satisfies string;
    // @ts-expect-error: the output is the input, in which a number may be text
    values.age satisfies number;
    for (const [field, [message]] of await send(values)) {
      setError(field as FieldPath<FormValues<typeof signUp>>, { message });
    }
  });
  return (
    <form onSubmit={submit}>
      {([...TEXTS, 'terms', 'news'] as const).map((name) => (
        <p key={name}>
          <input id={name} type={name === 'terms' || name === 'news' ? 'checkbox' : 'text'} {...register(name)} />
          <output htmlFor={name}>{getFieldState(name, formState).error?.message}</output>
        </p>
      ))}
      <button type="submit">Send</button>
    </form>
  );
}

// @ts-expect-error: the rules have no such field
'nickname' satisfies FieldPath<FormValues<typeof signUp>>;

createRoot(document.body).render(<SignUp />);
