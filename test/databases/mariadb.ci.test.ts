import { startMariadb } from './servers.js';
import { describeMysqlFamily } from './suite/mysql-family.js';

describeMysqlFamily('MariaDB', startMariadb);
