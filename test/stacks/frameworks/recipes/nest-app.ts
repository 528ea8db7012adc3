import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';

/** Stands for an app's repository. */
@Injectable()
export class Posts {
  async find(id: string) {
    if (id === '500') throw new Error('The database is down.');
    return id === '1' ? { id: 1, author: 'ada' } : undefined;
  }
}

/** Stands for an app's authentication, which sets `req.user` as Passport's guard does. */
@Injectable()
export class SignedIn implements CanActivate {
  canActivate(context: ExecutionContext) {
    const req = context.switchToHttp().getRequest();
    req.user = req.headers['x-user'];
    return req.user !== undefined;
  }
}
