import type { Project } from './project.js';

/** A kind of class that can be made. */
export interface Template {
  readonly folder: string;
  readonly exampleName: string;
  write(name: string, project: Project): string;
}

/** A request class. */
export const REQUEST: Template = {
  folder: 'requests',
  exampleName: 'StorePostRequest',
  write(name, project) {
    const override = project.isTypeScript ? 'override ' : '';
    const declaration = `class ${name} extends FormRequest {
  ${override}authorize() {
    return true;
  }

  ${override}rules() {
    return defineRules({
      // title: 'required|string|max:120',
    });
  }
}`;
    return moduleOf(name, declaration, '{ defineRules, FormRequest }', project);
  },
};

/** A rule class. */
export const RULE: Template = {
  folder: 'rules',
  exampleName: 'Uppercase',
  write(name, project) {
    const typed = (annotation: string): string => (project.isTypeScript ? annotation : '');
    const declaration = `class ${name}${typed(' implements RuleObject')} {
  /** Every message that the rule may give, for \`formrequest errors\`. */
  ${typed('readonly ')}messages = ['The :attribute field is not valid.']${typed(' as const')};

  validate(_attribute${typed(': string')}, value${typed(': unknown')}, fail${typed(': Fail')})${typed(': void')} {
    if (typeof value !== 'string') fail(this.messages[0]);
  }
}`;
    return moduleOf(name, declaration, typed('type { Fail, RuleObject }'), project);
  },
};

function moduleOf(
  name: string,
  declaration: string,
  imports: string,
  { library, isEsm, isTypeScript }: Project,
): string {
  const parts =
    isEsm || isTypeScript
      ? [imports && `import ${imports} from '${library}';`, `export ${declaration}`]
      : [imports && `const ${imports} = require('${library}');`, declaration, `module.exports = { ${name} };`];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
