import { FormRequest } from '@formrequest/express';
import { Controller, Inject, Injectable, Put, Req, UseGuards, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { Posts, SignedIn } from './nest-app.js';
import { validating } from './nest-interceptor.js';

@Injectable()
class UpdatePost extends FormRequest {
  @Inject(Posts) posts!: Posts;
  post = this.routeModel('id', (id) => this.posts.find(id), 'integer');

  authorize() {
    return this.post().author === this.user(); // req.user, which the guard has set
  }

  rules() {
    return { title: 'required|string', cover: 'nullable|image' } as const;
  }
}

@Controller('posts')
@UseGuards(SignedIn)
export class PostsController {
  @Put(':id')
  @UseInterceptors(FileInterceptor('cover'), validating(UpdatePost))
  update(@Req() req: object) {
    const request = UpdatePost.from(req);
    return { ...request.post(), title: request.validated().title };
  }
}
