import { FormRequest } from '@formrequest/core';
import type { Pool } from 'pg';

export function showPost(pool: Pool) {
  const find = async (id: string) => (await pool.query('select * from posts where id = $1', [id])).rows[0];
  return class ShowPost extends FormRequest {
    post = this.routeModel('id', find, 'required|integer|between:1,2147483647');
  };
}
