//! The part of HTML 4 that a narrative may use.

/// Whether a narrative may hold the element `name`.
pub(super) fn allows_element(name: &str) -> bool {
    is_block(name) || is_inline_or_part(name)
}

/// Whether the element ends a paragraph, and so cannot stand inside one.
#[rustfmt::skip]
pub(super) fn is_block(name: &str) -> bool {
    matches!(name, "p" | "div" | "table" | "blockquote" | "ol" | "ul")
}

#[rustfmt::skip]
fn is_inline_or_part(name: &str) -> bool {
    matches!(
        name,
        "a" | "abbr" | "acronym" | "address" | "area" | "b" | "bdo" | "big" | "br" | "caption"
            | "cite" | "code" | "col" | "colgroup" | "dd" | "dfn" | "dl" | "dt" | "em" | "h1" | "h2"
            | "h3" | "h4" | "h5" | "h6" | "hr" | "i" | "img" | "kbd" | "li" | "map" | "pre" | "q"
            | "samp" | "small" | "span" | "strong" | "sub" | "sup" | "tbody" | "td" | "tfoot"
            | "th" | "thead" | "tr" | "tt" | "var"
    )
}

/// Whether a narrative may hold the attribute. The list is that of `txt-1`'s XPath, with the
/// attributes of image maps.
#[rustfmt::skip]
pub(super) fn allows_attribute(prefix: &str, name: &str) -> bool {
    match prefix {
        "xml" => matches!(name, "lang" | "space"),
        "" => matches!(
            name,
            "abbr" | "accesskey" | "align" | "alt" | "axis" | "bgcolor" | "border" | "cellhalign"
                | "cellpadding" | "cellspacing" | "cellvalign" | "char" | "charoff" | "charset"
                | "cite" | "class" | "colspan" | "compact" | "coords" | "dir" | "frame" | "headers"
                | "height" | "href" | "hreflang" | "hspace" | "id" | "idref" | "ismap" | "lang"
                | "longdesc" | "name" | "nohref" | "nowrap" | "rel" | "rev" | "rowspan" | "rules"
                | "scope" | "shape" | "span" | "src" | "start" | "style" | "summary" | "tabindex"
                | "title" | "type" | "usemap" | "valign" | "value" | "vspace" | "width"
        ),
        _ => false,
    }
}

/// Whether a browser follows the attribute's value.
pub(super) fn holds_url(attribute: &str) -> bool {
    matches!(attribute, "href" | "src" | "longdesc" | "cite" | "usemap")
}

/// The character of an entity that HTML has and XML lacks, for those that people often write.
pub(super) fn html_entity(name: &str) -> Option<u32> {
    Some(match name {
        "nbsp" => 160,
        "sect" => 167,
        "copy" => 169,
        "reg" => 174,
        "deg" => 176,
        "plusmn" => 177,
        "micro" => 181,
        "times" => 215,
        "ndash" => 8211,
        "mdash" => 8212,
        "lsquo" => 8216,
        "rsquo" => 8217,
        "ldquo" => 8220,
        "rdquo" => 8221,
        "bull" => 8226,
        "hellip" => 8230,
        "trade" => 8482,
        "le" => 8804,
        "ge" => 8805,
        _ => return None,
    })
}
