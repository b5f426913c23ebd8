//! Reads the supported part of an API out of the Khronos registry.

use std::collections::{HashMap, HashSet};

use anyhow::{Context, Result, ensure};
use roxmltree::{Document, Node};

use crate::naming::without_vendor;

const SUPPORTED: &str = include_str!("../supported.txt");
const SUPPORTED_ES1: &str = include_str!("../supported-es1.txt");
const SUPPLEMENT: &str = include_str!("../supplement.xml");

pub struct Api {
    /// `GL_` or `EGL_`.
    pub prefix: &'static str,
    pub features: Vec<Feature>,
}

/// A version or an extension.
pub struct Feature {
    pub name: String,
    pub is_extension: bool,
    pub constants: Vec<Constant>,
    pub commands: Vec<Command>,
}

pub struct Constant {
    pub name: String,
    /// A C expression.
    pub value: String,
}

pub struct Command {
    pub name: String,
    pub result: CType,
    pub parameters: Vec<Parameter>,
}

pub struct Parameter {
    pub name: String,
    pub c_type: CType,
}

/// A type as C spells it.
#[derive(PartialEq, Eq)]
pub struct CType(pub String);

impl Api {
    pub fn gl() -> Result<Self> {
        Self::read(khronos_api::GL_XML, SUPPORTED, "gles2", "GL_")
    }

    pub fn es1() -> Result<Self> {
        Self::read(khronos_api::GL_XML, SUPPORTED_ES1, "gles1", "GL_")
    }

    pub fn egl() -> Result<Self> {
        Self::read(khronos_api::EGL_XML, SUPPORTED, "egl", "EGL_")
    }

    /// Each constant once, those of the core versions first.
    pub fn constants(&self) -> impl Iterator<Item = &Constant> {
        let mut seen = HashSet::new();
        self.features.iter().flat_map(|feature| &feature.constants).filter(move |constant| seen.insert(&constant.name))
    }

    /// Each command once, those of the core versions first.
    pub fn commands(&self) -> impl Iterator<Item = &Command> {
        let mut seen = HashSet::new();
        self.features.iter().flat_map(|feature| &feature.commands).filter(move |command| seen.insert(&command.name))
    }

    /// The first command that is called `plain`, with or without a vendor's suffix.
    pub fn twin_of(&self, plain: &str) -> Option<&Command> {
        self.commands().find(|command| without_vendor(&command.name) == plain)
    }

    pub fn extensions(&self) -> impl Iterator<Item = &Feature> {
        self.features.iter().filter(|feature| feature.is_extension)
    }

    fn read(xml: &[u8], supported: &str, api: &'static str, prefix: &'static str) -> Result<Self> {
        let documents = [Document::parse(str::from_utf8(xml)?)?, Document::parse(SUPPLEMENT)?];
        let index = Index::new(&documents, api);
        let lines = supported.lines().filter(|line| line.starts_with(prefix));
        Ok(Self { prefix, features: lines.map(|line| index.feature(line)).collect::<Result<_>>()? })
    }
}

/// The registry's definitions by name.
struct Index<'xml> {
    api: &'static str,
    constants: HashMap<&'xml str, &'xml str>,
    commands: HashMap<&'xml str, Node<'xml, 'xml>>,
    features: HashMap<&'xml str, Vec<Node<'xml, 'xml>>>,
}

impl<'xml> Index<'xml> {
    fn new(documents: &'xml [Document<'xml>], api: &'static str) -> Self {
        let mut index = Self { api, constants: HashMap::new(), commands: HashMap::new(), features: HashMap::new() };
        for node in documents.iter().flat_map(Document::descendants).filter(|node| applies_to(*node, api)) {
            match (node.tag_name().name(), node.attribute("name")) {
                ("enum", Some(name)) => index.constants.extend(node.attribute("value").map(|value| (name, value))),
                ("proto", _) => index.commands.extend(declared_name(node).zip(node.parent())),
                ("feature" | "extension", Some(name)) => index.features.entry(name).or_default().push(node),
                _ => {}
            }
        }
        index
    }

    fn feature(&self, line: &str) -> Result<Feature> {
        let (line, api) = line.split_once(" from ").unwrap_or((line, self.api));
        let mut words = line.split(" -");
        let name = words.next().unwrap_or_default();
        let mut excluded: HashSet<&str> = words.collect();
        let nodes =
            self.features.get(name).with_context(|| format!("the registry lacks {name}: see supplement.xml"))?;
        let is_extension = nodes[0].has_tag_name("extension");
        let mut feature = Feature { name: name.to_owned(), is_extension, constants: Vec::new(), commands: Vec::new() };
        let requirements = nodes.iter().flat_map(Node::children).filter(|node| applies_to(*node, api));
        for item in requirements.flat_map(|node| node.children()) {
            match (item.tag_name().name(), item.attribute("name")) {
                ("enum", Some(name)) => feature.constants.push(self.constant(name)?),
                ("command", Some(name)) if !excluded.remove(name) => feature.commands.push(self.command(name)?),
                _ => {}
            }
        }
        ensure!(excluded.is_empty(), "{name} does not have {excluded:?}");
        Ok(feature)
    }

    fn constant(&self, name: &str) -> Result<Constant> {
        let value = self.constants.get(name).with_context(|| format!("{name} has no value"))?;
        Ok(Constant { name: name.to_owned(), value: (*value).to_owned() })
    }

    fn command(&self, name: &str) -> Result<Command> {
        let node = self.commands.get(name).with_context(|| format!("{name} has no prototype"))?;
        let mut declarations = node.children().filter(|child| matches!(child.tag_name().name(), "proto" | "param"));
        let result = declared_type(declarations.next().context("a command starts with its prototype")?);
        let parameter =
            |node| Parameter { name: declared_name(node).unwrap_or_default().to_owned(), c_type: declared_type(node) };
        Ok(Command { name: name.to_owned(), result, parameters: declarations.map(parameter).collect() })
    }
}

fn applies_to(node: Node, api: &str) -> bool {
    node.attribute("api").is_none_or(|only| only == api)
}

fn declared_name<'xml>(declaration: Node<'xml, 'xml>) -> Option<&'xml str> {
    declaration.children().find(|child| child.has_tag_name("name"))?.text()
}

fn declared_type(declaration: Node) -> CType {
    let parts = declaration.children().take_while(|child| !child.has_tag_name("name"));
    CType(parts.filter_map(|part| part.text()).collect::<String>().trim().to_owned())
}
