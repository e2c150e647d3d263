export const refers = (column, table, rule = '') =>
  `foreign key (${column}) references ${table} (id) ${rule}`;
export const CASCADE = 'on delete cascade';

export const LABS = `
  create table labs (id integer primary key, name varchar(9));
  create table benches (id integer primary key, lab integer, locked integer, ${refers('lab', 'labs', CASCADE)});
  create table jars (id integer primary key, bench integer, ${refers('bench', 'benches', CASCADE)});
  create table notes (id integer primary key, jar integer, ${refers('jar', 'jars', 'on delete set null')});
  insert into labs values (1, 'North'), (2, 'South');
  insert into benches values (1, 1, 0), (2, 1, 1), (3, 2, 0);
  insert into jars values (1, 1), (2, 2), (3, 2), (4, 3);
  insert into notes values (1, 2)`;

export const staff = (rule = '') =>
  `create table staff (id integer primary key, name varchar(9), boss integer, ${refers('boss', 'staff', rule)})`;
