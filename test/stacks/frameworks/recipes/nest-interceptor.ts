import { type FormRequest, validate } from '@formrequest/express';
import type { CallHandler, ExecutionContext, NestInterceptor, Type } from '@nestjs/common';
import { HttpException, Inject, mixin } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import type { Response } from 'express';

/** An interceptor that runs a form request. Nest makes each instance, so its constructor can take providers. */
export function validating(Request: Type<FormRequest>): Type<NestInterceptor> {
  class Validating implements NestInterceptor {
    @Inject(ModuleRef) modules!: ModuleRef;
    middleware = validate(() => this.modules.create(Request));

    async intercept(context: ExecutionContext, next: CallHandler) {
      const res = context.switchToHttp().getResponse<Response>();
      await new Promise<void>((resolve, reject) => {
        // A refusal is answered here. The exception only lets the interceptors around this one finish.
        res.once('finish', () => reject(new HttpException('Refused by a form request', res.statusCode)));
        this.middleware(res.req, res, (error?: unknown) => (error ? reject(error) : resolve()));
      });
      return next.handle();
    }
  }
  return mixin(Validating);
}
