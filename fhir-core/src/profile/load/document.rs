//! The loaded definitions that are neither profiles nor terminology, such as Questionnaires.

use std::any::Any;
use std::sync::{Arc, OnceLock};

use crate::base::shortened;
use crate::format::json::{Json, Members};
use crate::model::Type;
use crate::package::{Catalog, LoadError};
use crate::profile::rules::is_a;

/// The types that other resources name by a canonical URL, and are checked against.
const TYPES: [&str; 4] = ["Library", "Measure", "Questionnaire", "SearchParameter"];

/// What a rule has made of a definition, or why it could not be read.
pub type Prepared = Result<Arc<dyn Any + Send + Sync>, String>;

/// A definition that stays text until a rule needs it.
pub struct Document {
    json: Box<str>,
    prepared: OnceLock<Prepared>,
}

impl Document {
    /// What `prepare` makes of the JSON. It runs once.
    pub fn prepared(&self, prepare: impl FnOnce(&str) -> Prepared) -> Prepared {
        self.prepared.get_or_init(|| prepare(&self.json)).clone()
    }
}

/// A profile that a guide applies to every resource of a type.
#[derive(Clone, PartialEq)]
pub struct GlobalProfile {
    pub resource_type: String,
    pub canonical: String,
}

#[derive(Clone, Default)]
pub struct Documents {
    by_type: [Catalog<Arc<Document>>; TYPES.len()],
    pub globals: Vec<GlobalProfile>,
    /// The type and the name of each resource that was loaded and that no rule reads.
    pub unused: Vec<String>,
}

impl Documents {
    /// Keeps what the rules need of a resource, and says whether it is of a type that they read.
    pub fn add(&mut self, members: &Members<'_>, json: &str) -> Result<bool, LoadError> {
        let Some(resource_type) = members.text("resourceType") else {
            return Ok(false);
        };
        if resource_type == "ImplementationGuide" {
            return self.add_globals(members).map(|()| true);
        }
        let catalog = TYPES.iter().position(|name| *name == resource_type);
        let url = members.text("url");
        if let (Some(catalog), Some(url)) = (catalog, &url) {
            let document = Document {
                json: json.into(),
                prepared: OnceLock::new(),
            };
            let version = members.text("version");
            self.by_type[catalog].insert(url, version.as_deref(), Arc::new(document));
            return Ok(true);
        }
        let name = url.or(members.text("id")).or(members.text("name"));
        let name = name.as_deref().unwrap_or("(unnamed)");
        self.unused
            .push(format!("{} {}", shortened(&resource_type), shortened(name)));
        Ok(false)
    }

    fn add_globals(&mut self, guide: &Members<'_>) -> Result<(), LoadError> {
        for text in guide.items("global").map_err(LoadError::of_json)? {
            let json = Json::parse(text).map_err(LoadError::of_json)?;
            let (Some(resource_type), Some(canonical)) = (json.text("type"), json.text("profile"))
            else {
                let message = "each `global` of a guide needs a `type` and a `profile`";
                return Err(LoadError::new(
                    crate::package::LoadErrorKind::Broken,
                    message,
                ));
            };
            self.globals.push(GlobalProfile {
                resource_type: resource_type.to_owned(),
                canonical: canonical.to_owned(),
            });
        }
        Ok(())
    }

    /// The canonical URLs of the profiles that guides apply to every resource of this type.
    pub fn globals_of(&self, ty: &'static Type) -> impl Iterator<Item = &str> {
        let applies = move |global: &&GlobalProfile| is_a(ty, &global.resource_type);
        self.globals
            .iter()
            .filter(applies)
            .map(|global| global.canonical.as_str())
    }

    fn catalog(&self, resource_type: &str) -> Option<&Catalog<Arc<Document>>> {
        self.by_type
            .get(TYPES.iter().position(|name| *name == resource_type)?)
    }

    pub fn get(&self, resource_type: &str, canonical: &str) -> Option<&Document> {
        self.catalog(resource_type)?.get(canonical).map(|it| &**it)
    }

    /// The JSON of the latest version of each definition of a type, in the order of their URLs.
    pub fn latest(&self, resource_type: &str) -> Vec<&str> {
        let all = self
            .catalog(resource_type)
            .into_iter()
            .flat_map(Catalog::items);
        let urls = all.filter_map(|document| Members::parse(&document.json).ok()?.text("url"));
        let urls: std::collections::BTreeSet<String> = urls.collect();
        let json = |url: String| Some(&*self.get(resource_type, &url)?.json);
        urls.into_iter().filter_map(json).collect()
    }

    /// The latest version of a URL that is loaded.
    pub fn latest_version(&self, resource_type: &str, url: &str) -> Option<&str> {
        self.catalog(resource_type)?.versions(url).next()
    }
}
