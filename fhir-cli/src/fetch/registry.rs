//! A FHIR package registry: `/NAME` lists the versions as npm does, and `/NAME/VERSION` is the package.

use std::io::{self, Read, Write};
use std::time::Duration;

use fhir_core::unstable::json::Json;
use fhir_core::unstable::package::PackageId;
use ureq::http::Uri;
use ureq::{Agent, Body};

use super::checksum::Checksum;

const MAX_LISTING_BYTES: u64 = 32 << 20;

pub struct Registry {
    /// With no `/` at its end.
    url: String,
    agent: Agent,
}

/// One version of a package that a registry has.
pub struct Offer {
    pub id: PackageId,
    pub checksum: Option<Checksum>,
    tarball: Option<String>,
}

impl Registry {
    pub fn new(url: &str) -> Result<Self, &'static str> {
        let uri = url.parse::<Uri>().ok().filter(|uri| {
            matches!(uri.scheme_str(), Some("http" | "https")) && uri.query().is_none()
        });
        let uri = uri.ok_or("the registry must be an http or https URL, with no query")?;
        // Installing fails only if there is a provider already.
        #[allow(
            deprecated,
            reason = "ring lacks post-quantum key exchange, which public packages do not need, and builds far faster than aws-lc"
        )]
        drop(rustls::crypto::ring::default_provider().install_default());
        let mut config = Agent::config_builder()
            .https_only(uri.scheme_str() == Some("https"))
            .http_status_as_error(false)
            .user_agent(concat!("fhir/", env!("CARGO_PKG_VERSION")))
            .timeout_connect(Some(Duration::from_secs(30)))
            .timeout_recv_response(Some(Duration::from_secs(120)))
            .timeout_recv_body(Some(Duration::from_secs(1800)));
        // A proxy's own machine is not the one that is meant.
        if uri.host().is_some_and(fhir_core::unstable::is_loopback) {
            config = config.proxy(None);
        }
        Ok(Self {
            url: url.trim_end_matches('/').to_owned(),
            agent: config.build().into(),
        })
    }

    /// `None` if there is nothing at the URL.
    fn get(&self, url: &str, accept: &str) -> Result<Option<Body>, String> {
        let response = self.agent.get(url).header("Accept", accept).call();
        let response = response.map_err(|error| format!("the registry did not answer: {error}"))?;
        match response.status().as_u16() {
            200 => Ok(Some(response.into_body())),
            404 => Ok(None),
            _ => Err(format!("the registry answered {}", response.status())),
        }
    }

    pub fn offer(&self, wanted: &PackageId) -> Result<Offer, String> {
        let Some(body) = self.get(&format!("{}/{}", self.url, wanted.name), "application/json")?
        else {
            // A plain folder of packages has no listings.
            let offer = Offer {
                id: wanted.clone(),
                checksum: None,
                tarball: None,
            };
            return wanted
                .is_exact()
                .then_some(offer)
                .ok_or_else(|| "the registry has no such package".to_owned());
        };
        let mut text = Vec::new();
        copy(body, &mut text, MAX_LISTING_BYTES)?;
        let listing = Json::parse(String::from_utf8_lossy(&text).trim_start_matches('\u{feff}'));
        let listing = listing
            .map_err(|error| format!("the registry's list of versions is not JSON: {error}"))?;
        let versions = listing.get("versions").unwrap_or(&Json::Null);
        let names = || versions.members().iter().map(|(version, _)| &**version);
        let tagged = listing
            .get("dist-tags")
            .and_then(|tags| tags.text(&wanted.version));
        let Some(version) = tagged.or_else(|| wanted.best(names())) else {
            let last: Vec<&str> = names().rev().take(8).collect();
            return Err(format!(
                "the registry has no such version, but has: {:.300}",
                last.join(", ")
            ));
        };
        let id = PackageId {
            name: wanted.name.clone(),
            version: version.to_owned(),
        };
        if !id.is_plain() {
            return Err(format!(
                "the registry calls the version \"{version:.120}\", which cannot name a folder"
            ));
        }
        let dist = versions
            .get(version)
            .and_then(|version| version.get("dist"));
        Ok(Offer {
            id,
            checksum: dist.and_then(Checksum::of),
            tarball: dist
                .and_then(|dist| dist.text("tarball"))
                .map(str::to_owned),
        })
    }

    /// The registry is asked first. Another host that it names is trusted only as far as a checksum goes.
    pub fn download(&self, offer: &Offer, file: &mut dyn Write, limit: u64) -> Result<(), String> {
        let standard = format!("{}/{}/{}", self.url, offer.id.name, offer.id.version);
        let listed = offer.tarball.as_deref().filter(|url| *url != standard);
        let is_own = |url: &&str| {
            url.strip_prefix(&self.url)
                .is_some_and(|rest| rest.starts_with('/'))
        };
        let elsewhere = listed.filter(|url| !is_own(url) && offer.checksum.is_some());
        for url in [listed.filter(is_own), Some(&standard), elsewhere]
            .into_iter()
            .flatten()
        {
            if let Some(body) = self.get(url, "application/tar+gzip, */*;q=0.5")? {
                return copy(body, file, limit);
            }
        }
        Err("the registry has no such package".to_owned())
    }
}

fn copy(body: Body, to: &mut dyn Write, limit: u64) -> Result<(), String> {
    match io::copy(&mut body.into_reader().take(limit.saturating_add(1)), to) {
        Ok(size) if size > limit => Err(format!("the registry sent more than {limit} bytes")),
        Ok(_) => Ok(()),
        Err(error) => Err(format!("the download failed: {error}")),
    }
}
