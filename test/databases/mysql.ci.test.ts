import { startMysql } from './servers.js';
import { describeMysqlFamily } from './suite/mysql-family.js';

describeMysqlFamily('MySQL', startMysql);
