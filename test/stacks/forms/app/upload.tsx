import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { toFormSchema } from 'formrequest/form';
import { files } from 'formrequest/form/files';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';

const resolver = standardSchemaResolver(toFormSchema({ photo: 'required|image|max:50' }, { use: [files] }));

function Upload() {
  const { register, handleSubmit, formState } = useForm({ resolver });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      <input type="file" {...register('photo')} />
      <output>{formState.errors.photo?.message ?? (formState.isSubmitSuccessful && 'Sent.')}</output>
      <button type="submit">Send</button>
    </form>
  );
}

createRoot(document.body).render(<Upload />);
