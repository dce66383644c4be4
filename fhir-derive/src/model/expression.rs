//! The element names in an expression, each with the paths to what it is looked up in.

use fhir_path::{Ast, DEFAULT_DEPTH, Function, Kind, Operator, ROW_INDEX};

/// The compiler follows a path by recursion, and limits the depth of that.
const MOST_STEPS: usize = 12;
const MOST_PATHS: usize = 8;

pub struct Name {
    pub name: String,
    /// In the form that the library's `check::Name` describes.
    pub inputs: Vec<String>,
}

/// The ways to the items of a collection. `None` if it may hold what no path leads to.
pub type Paths = Option<Vec<String>>;

/// Several paths as the one text that the library's checks take.
pub fn joined(paths: &[String]) -> String {
    paths.iter().map(|path| format!("{path}|")).collect()
}

/// `in_resource` says whether `%resource` is known to be the value that the type's own paths start at.
pub fn names(expression: &str, in_resource: bool) -> Vec<Name> {
    let focus = Some(vec![String::new()]);
    let mut finder = Finder {
        in_resource,
        context: focus.clone(),
        found: Survey::default(),
    };
    if let Ok(ast) = fhir_path::parse(expression) {
        finder.paths(&ast, &focus);
    }
    finder.found.names
}

/// What the compiler can check of an expression.
#[derive(Default)]
pub struct Survey {
    pub names: Vec<Name>,
    /// The input and the type of each `ofType` and `as`.
    pub picks: Vec<(Vec<String>, String)>,
    /// For each `getReferenceKey(Type)` on an element: the way to what has the element, its name, and the type.
    pub targets: Vec<(Vec<String>, String, String)>,
    pub result: Paths,
    /// The System type of a result that is computed. Empty if that cannot be told.
    pub computed: &'static str,
}

impl Survey {
    /// Surveys a path of a view, which runs on what `focus` leads to.
    pub fn of(path: &str, focus: &Paths) -> Self {
        let Ok(ast) = fhir_path::parse_in_view(path, DEFAULT_DEPTH) else {
            return Self::default();
        };
        let mut finder = Finder {
            in_resource: true,
            context: focus.clone(),
            found: Self::default(),
        };
        let result = finder.paths(&ast, focus);
        Self {
            result,
            computed: computed(&ast).unwrap_or_default(),
            ..finder.found
        }
    }
}

fn computed(ast: &Ast) -> Option<&'static str> {
    use Operator::{Add, Concatenate, Div, Divide, Mod, Multiply, Subtract};
    Some(match &ast.kind {
        Kind::Call {
            input: Some(input),
            function: Function::First | Function::Last | Function::Single,
            ..
        } => {
            return computed(input);
        }
        Kind::Call { function, .. } => return function.result_type(),
        Kind::Binary {
            operator: Add | Subtract | Multiply | Divide | Div | Mod,
            ..
        } => return None,
        Kind::Binary {
            operator: Concatenate,
            ..
        }
        | Kind::String(_) => "String",
        Kind::Binary { .. } | Kind::Is { .. } | Kind::Boolean(_) => "Boolean",
        Kind::Decimal(_) => "Decimal",
        Kind::Variable(name) if name == ROW_INDEX => "Integer",
        _ => return None,
    })
}

struct Finder {
    in_resource: bool,
    context: Paths,
    found: Survey,
}

impl Finder {
    fn paths(&mut self, ast: &Ast, focus: &Paths) -> Paths {
        match &ast.kind {
            Kind::This => focus.clone(),
            Kind::Variable(name) if name == "context" => self.context.clone(),
            Kind::Variable(name) if name == "resource" && self.in_resource => {
                Some(vec!["%".to_owned()])
            }
            Kind::Member { input: None, name } if name.starts_with(char::is_uppercase) => {
                then(focus.clone(), &format!(":{name}"))
            }
            Kind::Member { input, name } => {
                let inputs = self.input(input, focus)?;
                let found = then(Some(inputs.clone()), name)?;
                let is_new = |other: &Name| other.name != *name || other.inputs != inputs;
                if self.found.names.iter().all(is_new) {
                    let name = name.clone();
                    self.found.names.push(Name { name, inputs });
                }
                Some(found)
            }
            Kind::As { input, name } | Kind::OfType { input, name } => {
                let inputs = self.input(input, focus)?;
                self.found.picks.push((inputs.clone(), name.name.clone()));
                then(Some(inputs), &format!(":{}", name.name))
            }
            Kind::Indexer { input, index } => {
                self.paths(index, focus);
                self.paths(input, focus)
            }
            Kind::Union(parts) => either(parts.iter().map(|it| self.paths(it, focus)).collect()),
            Kind::Call {
                input,
                function,
                arguments,
            } => {
                let input = self.input(input, focus);
                self.call(input, *function, arguments, focus)
            }
            kind => {
                kind.children().for_each(|it| _ = self.paths(it, focus));
                None
            }
        }
    }

    fn input(&mut self, input: &Option<Box<Ast>>, focus: &Paths) -> Paths {
        match input {
            Some(input) => self.paths(input, focus),
            None => focus.clone(),
        }
    }

    fn call(
        &mut self,
        input: Paths,
        function: Function,
        arguments: &[Ast],
        focus: &Paths,
    ) -> Paths {
        use Function::*;
        if let (GetReferenceKey, Some([path]), [target]) = (function, input.as_deref(), arguments)
            && let (Kind::String(target), Some(path)) = (&target.kind, path.strip_suffix('/'))
        {
            let (owner, element) = path.split_at(path.rfind(['/', '%']).map_or(0, |at| at + 1));
            let found = (vec![owner.to_owned()], element.to_owned(), target.clone());
            self.found.targets.push(found);
        }
        let mut given = Vec::new();
        for (index, argument) in arguments.iter().enumerate() {
            let focus = match (function, index) {
                // Its argument also runs on its own results.
                (Repeat | RepeatAll, _) => &None,
                (Exists | All | Where | Select | Sort | Iif | Coalesce, _)
                | (Aggregate, 0)
                | (Trace | DefineVariable, 1) => &input,
                _ => focus,
            };
            given.push(self.paths(argument, focus));
        }
        match function {
            Where | Distinct | Sort | Single | First | Last | Tail | Skip | Take | Intersect
            | Exclude | Trace | DefineVariable => input,
            Extension => then(input, "extension"),
            Select | Coalesce => either(given),
            Iif => either(given.split_off(1)),
            Union | Combine => either(given.into_iter().chain([input]).collect()),
            _ => None,
        }
    }
}

fn then(paths: Paths, step: &str) -> Paths {
    let longer = |path: String| {
        let fits =
            path.matches('/').count() < MOST_STEPS && !step.contains(['/', '|', '%', ' ', '\n']);
        (fits && !step.is_empty()).then(|| format!("{path}{step}/"))
    };
    paths?.into_iter().map(longer).collect()
}

fn either(all: Vec<Paths>) -> Paths {
    let all: Vec<Vec<String>> = all.into_iter().collect::<Option<_>>()?;
    Some(all.concat()).filter(|paths| (1..=MOST_PATHS).contains(&paths.len()))
}

#[cfg(test)]
mod tests {
    fn found(expression: &str) -> Vec<String> {
        let names = super::names(expression, true).into_iter();
        names
            .map(|it| format!("{}{}", it.inputs.join("|"), it.name))
            .collect()
    }

    #[test]
    fn a_name_is_looked_up_in_the_focus_of_its_place() {
        assert_eq!(
            found("name.where(use = %resource.gender).first().given"),
            ["name", "name/use", "%gender", "name/given"]
        );
        assert_eq!(found("(a | b).ofType(C).d"), ["a", "b", "a/:C/|b/:C/d"]);
        assert_eq!(found("a.resolve().b or a.repeat(c).d"), ["a"]);
    }
}
