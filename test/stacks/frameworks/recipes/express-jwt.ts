import { FormRequest, validate } from '@formrequest/express';
import express from 'express';
import { expressjwt, type Request } from 'express-jwt';

abstract class AppRequest extends FormRequest {
  user() {
    return (this.req as Request<{ sub: string }>).auth;
  }
}

class RenameUser extends AppRequest {
  authorize() {
    return this.user()?.sub === this.route('id');
  }

  rules() {
    return { name: 'required|string' } as const;
  }
}

export function createApp(secret: string) {
  const app = express().use(expressjwt({ secret, algorithms: ['HS256'] }), express.json());
  return app.patch('/users/:id', validate(RenameUser), (req, res) => {
    res.json(RenameUser.from(req).validated());
  });
}
