import { FormRequest } from '@formrequest/core';
import type { Model } from 'mongoose';

export function showPost(Post: Model<{ title: string }>) {
  return class ShowPost extends FormRequest {
    post = this.routeModel('id', (id) => Post.findById(id).exec(), 'required|regex:/^[0-9a-f]{24}$/i');
  };
}
