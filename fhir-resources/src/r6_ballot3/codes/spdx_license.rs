use crate::r6_ballot3::prelude::FhirCode;

/// The license that applies to an Implementation Guide (using an SPDX license Identifiers, or 'not-open-source').
///
/// The value set `http://hl7.org/fhir/ValueSet/spdx-license`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/spdx-license",
    system = "http://hl7.org/fhir/spdx-license",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SpdxLicense {
    /// Not an open source license.
    NotOpenSource,
    /// BSD Zero Clause License.
    #[fhir(rename = "0BSD")]
    BsdZeroClauseLicense,
    /// Attribution Assurance License.
    #[fhir(rename = "AAL")]
    Aal,
    /// Abstyles License.
    #[fhir(rename = "Abstyles")]
    Abstyles,
    /// Adobe Systems Incorporated Source Code License Agreement.
    #[fhir(rename = "Adobe-2006")]
    Adobe2006,
    /// Adobe Glyph List License.
    #[fhir(rename = "Adobe-Glyph")]
    AdobeGlyph,
    /// Amazon Digital Services License.
    #[fhir(rename = "ADSL")]
    Adsl,
    /// Academic Free License v1.1.
    #[fhir(rename = "AFL-1.1")]
    Afl1_1,
    /// Academic Free License v1.2.
    #[fhir(rename = "AFL-1.2")]
    Afl1_2,
    /// Academic Free License v2.0.
    #[fhir(rename = "AFL-2.0")]
    Afl2_0,
    /// Academic Free License v2.1.
    #[fhir(rename = "AFL-2.1")]
    Afl2_1,
    /// Academic Free License v3.0.
    #[fhir(rename = "AFL-3.0")]
    Afl3_0,
    /// Afmparse License.
    #[fhir(rename = "Afmparse")]
    Afmparse,
    /// Affero General Public License v1.0 only.
    #[fhir(rename = "AGPL-1.0-only")]
    Agpl1_0Only,
    /// Affero General Public License v1.0 or later.
    #[fhir(rename = "AGPL-1.0-or-later")]
    Agpl1_0OrLater,
    /// GNU Affero General Public License v3.0 only.
    #[fhir(rename = "AGPL-3.0-only")]
    Agpl3_0Only,
    /// GNU Affero General Public License v3.0 or later.
    #[fhir(rename = "AGPL-3.0-or-later")]
    Agpl3_0OrLater,
    /// Aladdin Free Public License.
    #[fhir(rename = "Aladdin")]
    Aladdin,
    /// AMD's plpa\_map.c License.
    #[fhir(rename = "AMDPLPA")]
    Amdplpa,
    /// Apple MIT License.
    #[fhir(rename = "AML")]
    Aml,
    /// Academy of Motion Picture Arts and Sciences BSD.
    #[fhir(rename = "AMPAS")]
    Ampas,
    /// ANTLR Software Rights Notice.
    #[fhir(rename = "ANTLR-PD")]
    AntlrPd,
    /// Apache License 1.0.
    #[fhir(rename = "Apache-1.0")]
    Apache1_0,
    /// Apache License 1.1.
    #[fhir(rename = "Apache-1.1")]
    Apache1_1,
    /// Apache License 2.0.
    #[fhir(rename = "Apache-2.0")]
    Apache2_0,
    /// Adobe Postscript AFM License.
    #[fhir(rename = "APAFML")]
    Apafml,
    /// Adaptive Public License 1.0.
    #[fhir(rename = "APL-1.0")]
    Apl1_0,
    /// Apple Public Source License 1.0.
    #[fhir(rename = "APSL-1.0")]
    Apsl1_0,
    /// Apple Public Source License 1.1.
    #[fhir(rename = "APSL-1.1")]
    Apsl1_1,
    /// Apple Public Source License 1.2.
    #[fhir(rename = "APSL-1.2")]
    Apsl1_2,
    /// Apple Public Source License 2.0.
    #[fhir(rename = "APSL-2.0")]
    Apsl2_0,
    /// Artistic License 1.0 w/clause 8.
    #[fhir(rename = "Artistic-1.0-cl8")]
    Artistic1_0Cl8,
    /// Artistic License 1.0 (Perl).
    #[fhir(rename = "Artistic-1.0-Perl")]
    Artistic1_0Perl,
    /// Artistic License 1.0.
    #[fhir(rename = "Artistic-1.0")]
    Artistic1_0,
    /// Artistic License 2.0.
    #[fhir(rename = "Artistic-2.0")]
    Artistic2_0,
    /// Bahyph License.
    #[fhir(rename = "Bahyph")]
    Bahyph,
    /// Barr License.
    #[fhir(rename = "Barr")]
    Barr,
    /// Beerware License.
    #[fhir(rename = "Beerware")]
    Beerware,
    /// BitTorrent Open Source License v1.0.
    #[fhir(rename = "BitTorrent-1.0")]
    BitTorrent1_0,
    /// BitTorrent Open Source License v1.1.
    #[fhir(rename = "BitTorrent-1.1")]
    BitTorrent1_1,
    /// Borceux license.
    #[fhir(rename = "Borceux")]
    Borceux,
    /// BSD 1-Clause License.
    #[fhir(rename = "BSD-1-Clause")]
    Bsd1Clause,
    /// BSD 2-Clause FreeBSD License.
    #[fhir(rename = "BSD-2-Clause-FreeBSD")]
    Bsd2ClauseFreeBsd,
    /// BSD 2-Clause NetBSD License.
    #[fhir(rename = "BSD-2-Clause-NetBSD")]
    Bsd2ClauseNetBsd,
    /// BSD-2-Clause Plus Patent License.
    #[fhir(rename = "BSD-2-Clause-Patent")]
    Bsd2ClausePatent,
    /// BSD 2-Clause "Simplified" License.
    #[fhir(rename = "BSD-2-Clause")]
    Bsd2Clause,
    /// BSD with attribution.
    #[fhir(rename = "BSD-3-Clause-Attribution")]
    Bsd3ClauseAttribution,
    /// BSD 3-Clause Clear License.
    #[fhir(rename = "BSD-3-Clause-Clear")]
    Bsd3ClauseClear,
    /// Lawrence Berkeley National Labs BSD variant license.
    #[fhir(rename = "BSD-3-Clause-LBNL")]
    Bsd3ClauseLbnl,
    /// BSD 3-Clause No Nuclear License 2014.
    #[fhir(rename = "BSD-3-Clause-No-Nuclear-License-2014")]
    Bsd3ClauseNoNuclearLicense2014,
    /// BSD 3-Clause No Nuclear License.
    #[fhir(rename = "BSD-3-Clause-No-Nuclear-License")]
    Bsd3ClauseNoNuclearLicense,
    /// BSD 3-Clause No Nuclear Warranty.
    #[fhir(rename = "BSD-3-Clause-No-Nuclear-Warranty")]
    Bsd3ClauseNoNuclearWarranty,
    /// BSD 3-Clause "New" or "Revised" License.
    #[fhir(rename = "BSD-3-Clause")]
    Bsd3Clause,
    /// BSD-4-Clause (University of California-Specific).
    #[fhir(rename = "BSD-4-Clause-UC")]
    Bsd4ClauseUc,
    /// BSD 4-Clause "Original" or "Old" License.
    #[fhir(rename = "BSD-4-Clause")]
    Bsd4Clause,
    /// BSD Protection License.
    #[fhir(rename = "BSD-Protection")]
    BsdProtection,
    /// BSD Source Code Attribution.
    #[fhir(rename = "BSD-Source-Code")]
    BsdSourceCode,
    /// Boost Software License 1.0.
    #[fhir(rename = "BSL-1.0")]
    Bsl1_0,
    /// bzip2 and libbzip2 License v1.0.5.
    #[fhir(rename = "bzip2-1.0.5")]
    Bzip2_1_0_5,
    /// bzip2 and libbzip2 License v1.0.6.
    #[fhir(rename = "bzip2-1.0.6")]
    Bzip2_1_0_6,
    /// Caldera License.
    #[fhir(rename = "Caldera")]
    Caldera,
    /// Computer Associates Trusted Open Source License 1.1.
    #[fhir(rename = "CATOSL-1.1")]
    Catosl1_1,
    /// Creative Commons Attribution 1.0 Generic.
    #[fhir(rename = "CC-BY-1.0")]
    CcBy1_0,
    /// Creative Commons Attribution 2.0 Generic.
    #[fhir(rename = "CC-BY-2.0")]
    CcBy2_0,
    /// Creative Commons Attribution 2.5 Generic.
    #[fhir(rename = "CC-BY-2.5")]
    CcBy2_5,
    /// Creative Commons Attribution 3.0 Unported.
    #[fhir(rename = "CC-BY-3.0")]
    CcBy3_0,
    /// Creative Commons Attribution 4.0 International.
    #[fhir(rename = "CC-BY-4.0")]
    CcBy4_0,
    /// Creative Commons Attribution Non Commercial 1.0 Generic.
    #[fhir(rename = "CC-BY-NC-1.0")]
    CcByNc1_0,
    /// Creative Commons Attribution Non Commercial 2.0 Generic.
    #[fhir(rename = "CC-BY-NC-2.0")]
    CcByNc2_0,
    /// Creative Commons Attribution Non Commercial 2.5 Generic.
    #[fhir(rename = "CC-BY-NC-2.5")]
    CcByNc2_5,
    /// Creative Commons Attribution Non Commercial 3.0 Unported.
    #[fhir(rename = "CC-BY-NC-3.0")]
    CcByNc3_0,
    /// Creative Commons Attribution Non Commercial 4.0 International.
    #[fhir(rename = "CC-BY-NC-4.0")]
    CcByNc4_0,
    /// Creative Commons Attribution Non Commercial No Derivatives 1.0 Generic.
    #[fhir(rename = "CC-BY-NC-ND-1.0")]
    CcByNcNd1_0,
    /// Creative Commons Attribution Non Commercial No Derivatives 2.0 Generic.
    #[fhir(rename = "CC-BY-NC-ND-2.0")]
    CcByNcNd2_0,
    /// Creative Commons Attribution Non Commercial No Derivatives 2.5 Generic.
    #[fhir(rename = "CC-BY-NC-ND-2.5")]
    CcByNcNd2_5,
    /// Creative Commons Attribution Non Commercial No Derivatives 3.0 Unported.
    #[fhir(rename = "CC-BY-NC-ND-3.0")]
    CcByNcNd3_0,
    /// Creative Commons Attribution Non Commercial No Derivatives 4.0 International.
    #[fhir(rename = "CC-BY-NC-ND-4.0")]
    CcByNcNd4_0,
    /// Creative Commons Attribution Non Commercial Share Alike 1.0 Generic.
    #[fhir(rename = "CC-BY-NC-SA-1.0")]
    CcByNcSa1_0,
    /// Creative Commons Attribution Non Commercial Share Alike 2.0 Generic.
    #[fhir(rename = "CC-BY-NC-SA-2.0")]
    CcByNcSa2_0,
    /// Creative Commons Attribution Non Commercial Share Alike 2.5 Generic.
    #[fhir(rename = "CC-BY-NC-SA-2.5")]
    CcByNcSa2_5,
    /// Creative Commons Attribution Non Commercial Share Alike 3.0 Unported.
    #[fhir(rename = "CC-BY-NC-SA-3.0")]
    CcByNcSa3_0,
    /// Creative Commons Attribution Non Commercial Share Alike 4.0 International.
    #[fhir(rename = "CC-BY-NC-SA-4.0")]
    CcByNcSa4_0,
    /// Creative Commons Attribution No Derivatives 1.0 Generic.
    #[fhir(rename = "CC-BY-ND-1.0")]
    CcByNd1_0,
    /// Creative Commons Attribution No Derivatives 2.0 Generic.
    #[fhir(rename = "CC-BY-ND-2.0")]
    CcByNd2_0,
    /// Creative Commons Attribution No Derivatives 2.5 Generic.
    #[fhir(rename = "CC-BY-ND-2.5")]
    CcByNd2_5,
    /// Creative Commons Attribution No Derivatives 3.0 Unported.
    #[fhir(rename = "CC-BY-ND-3.0")]
    CcByNd3_0,
    /// Creative Commons Attribution No Derivatives 4.0 International.
    #[fhir(rename = "CC-BY-ND-4.0")]
    CcByNd4_0,
    /// Creative Commons Attribution Share Alike 1.0 Generic.
    #[fhir(rename = "CC-BY-SA-1.0")]
    CcBySa1_0,
    /// Creative Commons Attribution Share Alike 2.0 Generic.
    #[fhir(rename = "CC-BY-SA-2.0")]
    CcBySa2_0,
    /// Creative Commons Attribution Share Alike 2.5 Generic.
    #[fhir(rename = "CC-BY-SA-2.5")]
    CcBySa2_5,
    /// Creative Commons Attribution Share Alike 3.0 Unported.
    #[fhir(rename = "CC-BY-SA-3.0")]
    CcBySa3_0,
    /// Creative Commons Attribution Share Alike 4.0 International.
    #[fhir(rename = "CC-BY-SA-4.0")]
    CcBySa4_0,
    /// Creative Commons Zero v1.0 Universal.
    #[fhir(rename = "CC0-1.0")]
    Cc0_1_0,
    /// Common Development and Distribution License 1.0.
    #[fhir(rename = "CDDL-1.0")]
    Cddl1_0,
    /// Common Development and Distribution License 1.1.
    #[fhir(rename = "CDDL-1.1")]
    Cddl1_1,
    /// Community Data License Agreement Permissive 1.0.
    #[fhir(rename = "CDLA-Permissive-1.0")]
    CdlaPermissive1_0,
    /// Community Data License Agreement Sharing 1.0.
    #[fhir(rename = "CDLA-Sharing-1.0")]
    CdlaSharing1_0,
    /// CeCILL Free Software License Agreement v1.0.
    #[fhir(rename = "CECILL-1.0")]
    Cecill1_0,
    /// CeCILL Free Software License Agreement v1.1.
    #[fhir(rename = "CECILL-1.1")]
    Cecill1_1,
    /// CeCILL Free Software License Agreement v2.0.
    #[fhir(rename = "CECILL-2.0")]
    Cecill2_0,
    /// CeCILL Free Software License Agreement v2.1.
    #[fhir(rename = "CECILL-2.1")]
    Cecill2_1,
    /// CeCILL-B Free Software License Agreement.
    #[fhir(rename = "CECILL-B")]
    CecillB,
    /// CeCILL-C Free Software License Agreement.
    #[fhir(rename = "CECILL-C")]
    CecillC,
    /// Clarified Artistic License.
    #[fhir(rename = "ClArtistic")]
    ClArtistic,
    /// CNRI Jython License.
    #[fhir(rename = "CNRI-Jython")]
    CnriJython,
    /// CNRI Python Open Source GPL Compatible License Agreement.
    #[fhir(rename = "CNRI-Python-GPL-Compatible")]
    CnriPythonGplCompatible,
    /// CNRI Python License.
    #[fhir(rename = "CNRI-Python")]
    CnriPython,
    /// Condor Public License v1.1.
    #[fhir(rename = "Condor-1.1")]
    Condor1_1,
    /// Common Public Attribution License 1.0.
    #[fhir(rename = "CPAL-1.0")]
    Cpal1_0,
    /// Common Public License 1.0.
    #[fhir(rename = "CPL-1.0")]
    Cpl1_0,
    /// Code Project Open License 1.02.
    #[fhir(rename = "CPOL-1.02")]
    Cpol1_02,
    /// Crossword License.
    #[fhir(rename = "Crossword")]
    Crossword,
    /// CrystalStacker License.
    #[fhir(rename = "CrystalStacker")]
    CrystalStacker,
    /// CUA Office Public License v1.0.
    #[fhir(rename = "CUA-OPL-1.0")]
    CuaOpl1_0,
    /// Cube License.
    #[fhir(rename = "Cube")]
    Cube,
    /// curl License.
    Curl,
    /// Deutsche Freie Software Lizenz.
    #[fhir(rename = "D-FSL-1.0")]
    DFsl1_0,
    /// diffmark license.
    Diffmark,
    /// DOC License.
    #[fhir(rename = "DOC")]
    Doc,
    /// Dotseqn License.
    #[fhir(rename = "Dotseqn")]
    Dotseqn,
    /// DSDP License.
    #[fhir(rename = "DSDP")]
    Dsdp,
    /// dvipdfm License.
    Dvipdfm,
    /// Educational Community License v1.0.
    #[fhir(rename = "ECL-1.0")]
    Ecl1_0,
    /// Educational Community License v2.0.
    #[fhir(rename = "ECL-2.0")]
    Ecl2_0,
    /// Eiffel Forum License v1.0.
    #[fhir(rename = "EFL-1.0")]
    Efl1_0,
    /// Eiffel Forum License v2.0.
    #[fhir(rename = "EFL-2.0")]
    Efl2_0,
    /// eGenix.com Public License 1.1.0.
    #[fhir(rename = "eGenix")]
    EGenix,
    /// Entessa Public License v1.0.
    #[fhir(rename = "Entessa")]
    Entessa,
    /// Eclipse Public License 1.0.
    #[fhir(rename = "EPL-1.0")]
    Epl1_0,
    /// Eclipse Public License 2.0.
    #[fhir(rename = "EPL-2.0")]
    Epl2_0,
    /// Erlang Public License v1.1.
    #[fhir(rename = "ErlPL-1.1")]
    ErlPl1_1,
    /// EU DataGrid Software License.
    #[fhir(rename = "EUDatagrid")]
    EuDatagrid,
    /// European Union Public License 1.0.
    #[fhir(rename = "EUPL-1.0")]
    Eupl1_0,
    /// European Union Public License 1.1.
    #[fhir(rename = "EUPL-1.1")]
    Eupl1_1,
    /// European Union Public License 1.2.
    #[fhir(rename = "EUPL-1.2")]
    Eupl1_2,
    /// Eurosym License.
    #[fhir(rename = "Eurosym")]
    Eurosym,
    /// Fair License.
    #[fhir(rename = "Fair")]
    Fair,
    /// Frameworx Open License 1.0.
    #[fhir(rename = "Frameworx-1.0")]
    Frameworx1_0,
    /// FreeImage Public License v1.0.
    #[fhir(rename = "FreeImage")]
    FreeImage,
    /// FSF All Permissive License.
    #[fhir(rename = "FSFAP")]
    Fsfap,
    /// FSF Unlimited License.
    #[fhir(rename = "FSFUL")]
    Fsful,
    /// FSF Unlimited License (with License Retention).
    #[fhir(rename = "FSFULLR")]
    Fsfullr,
    /// Freetype Project License.
    #[fhir(rename = "FTL")]
    Ftl,
    /// GNU Free Documentation License v1.1 only.
    #[fhir(rename = "GFDL-1.1-only")]
    Gfdl1_1Only,
    /// GNU Free Documentation License v1.1 or later.
    #[fhir(rename = "GFDL-1.1-or-later")]
    Gfdl1_1OrLater,
    /// GNU Free Documentation License v1.2 only.
    #[fhir(rename = "GFDL-1.2-only")]
    Gfdl1_2Only,
    /// GNU Free Documentation License v1.2 or later.
    #[fhir(rename = "GFDL-1.2-or-later")]
    Gfdl1_2OrLater,
    /// GNU Free Documentation License v1.3 only.
    #[fhir(rename = "GFDL-1.3-only")]
    Gfdl1_3Only,
    /// GNU Free Documentation License v1.3 or later.
    #[fhir(rename = "GFDL-1.3-or-later")]
    Gfdl1_3OrLater,
    /// Giftware License.
    #[fhir(rename = "Giftware")]
    Giftware,
    /// GL2PS License.
    #[fhir(rename = "GL2PS")]
    Gl2Ps,
    /// 3dfx Glide License.
    #[fhir(rename = "Glide")]
    Glide,
    /// Glulxe License.
    #[fhir(rename = "Glulxe")]
    Glulxe,
    /// gnuplot License.
    Gnuplot,
    /// GNU General Public License v1.0 only.
    #[fhir(rename = "GPL-1.0-only")]
    Gpl1_0Only,
    /// GNU General Public License v1.0 or later.
    #[fhir(rename = "GPL-1.0-or-later")]
    Gpl1_0OrLater,
    /// GNU General Public License v2.0 only.
    #[fhir(rename = "GPL-2.0-only")]
    Gpl2_0Only,
    /// GNU General Public License v2.0 or later.
    #[fhir(rename = "GPL-2.0-or-later")]
    Gpl2_0OrLater,
    /// GNU General Public License v3.0 only.
    #[fhir(rename = "GPL-3.0-only")]
    Gpl3_0Only,
    /// GNU General Public License v3.0 or later.
    #[fhir(rename = "GPL-3.0-or-later")]
    Gpl3_0OrLater,
    /// gSOAP Public License v1.3b.
    #[fhir(rename = "gSOAP-1.3b")]
    GSoap1_3b,
    /// Haskell Language Report License.
    #[fhir(rename = "HaskellReport")]
    HaskellReport,
    /// Historical Permission Notice and Disclaimer.
    #[fhir(rename = "HPND")]
    Hpnd,
    /// IBM PowerPC Initialization and Boot Software.
    #[fhir(rename = "IBM-pibs")]
    IbmPibs,
    /// ICU License.
    #[fhir(rename = "ICU")]
    Icu,
    /// Independent JPEG Group License.
    #[fhir(rename = "IJG")]
    Ijg,
    /// ImageMagick License.
    #[fhir(rename = "ImageMagick")]
    ImageMagick,
    /// iMatix Standard Function Library Agreement.
    #[fhir(rename = "iMatix")]
    IMatix,
    /// Imlib2 License.
    #[fhir(rename = "Imlib2")]
    Imlib2,
    /// Info-ZIP License.
    #[fhir(rename = "Info-ZIP")]
    InfoZip,
    /// Intel ACPI Software License Agreement.
    #[fhir(rename = "Intel-ACPI")]
    IntelAcpi,
    /// Intel Open Source License.
    #[fhir(rename = "Intel")]
    Intel,
    /// Interbase Public License v1.0.
    #[fhir(rename = "Interbase-1.0")]
    Interbase1_0,
    /// IPA Font License.
    #[fhir(rename = "IPA")]
    Ipa,
    /// IBM Public License v1.0.
    #[fhir(rename = "IPL-1.0")]
    Ipl1_0,
    /// ISC License.
    #[fhir(rename = "ISC")]
    Isc,
    /// JasPer License.
    #[fhir(rename = "JasPer-2.0")]
    JasPer2_0,
    /// JSON License.
    #[fhir(rename = "JSON")]
    Json,
    /// Licence Art Libre 1.2.
    #[fhir(rename = "LAL-1.2")]
    Lal1_2,
    /// Licence Art Libre 1.3.
    #[fhir(rename = "LAL-1.3")]
    Lal1_3,
    /// Latex2e License.
    #[fhir(rename = "Latex2e")]
    Latex2e,
    /// Leptonica License.
    #[fhir(rename = "Leptonica")]
    Leptonica,
    /// GNU Library General Public License v2 only.
    #[fhir(rename = "LGPL-2.0-only")]
    Lgpl2_0Only,
    /// GNU Library General Public License v2 or later.
    #[fhir(rename = "LGPL-2.0-or-later")]
    Lgpl2_0OrLater,
    /// GNU Lesser General Public License v2.1 only.
    #[fhir(rename = "LGPL-2.1-only")]
    Lgpl2_1Only,
    /// GNU Lesser General Public License v2.1 or later.
    #[fhir(rename = "LGPL-2.1-or-later")]
    Lgpl2_1OrLater,
    /// GNU Lesser General Public License v3.0 only.
    #[fhir(rename = "LGPL-3.0-only")]
    Lgpl3_0Only,
    /// GNU Lesser General Public License v3.0 or later.
    #[fhir(rename = "LGPL-3.0-or-later")]
    Lgpl3_0OrLater,
    /// Lesser General Public License For Linguistic Resources.
    #[fhir(rename = "LGPLLR")]
    Lgpllr,
    /// libpng License.
    #[fhir(rename = "Libpng")]
    Libpng,
    /// libtiff License.
    Libtiff,
    /// Licence Libre du Québec – Permissive version 1.1.
    #[fhir(rename = "LiLiQ-P-1.1")]
    LiLiQP1_1,
    /// Licence Libre du Québec – Réciprocité version 1.1.
    #[fhir(rename = "LiLiQ-R-1.1")]
    LiLiQR1_1,
    /// Licence Libre du Québec – Réciprocité forte version 1.1.
    #[fhir(rename = "LiLiQ-Rplus-1.1")]
    LiLiQRplus1_1,
    /// Linux Kernel Variant of OpenIB.org license.
    #[fhir(rename = "Linux-OpenIB")]
    LinuxOpenIb,
    /// Lucent Public License Version 1.0.
    #[fhir(rename = "LPL-1.0")]
    Lpl1_0,
    /// Lucent Public License v1.02.
    #[fhir(rename = "LPL-1.02")]
    Lpl1_02,
    /// LaTeX Project Public License v1.0.
    #[fhir(rename = "LPPL-1.0")]
    Lppl1_0,
    /// LaTeX Project Public License v1.1.
    #[fhir(rename = "LPPL-1.1")]
    Lppl1_1,
    /// LaTeX Project Public License v1.2.
    #[fhir(rename = "LPPL-1.2")]
    Lppl1_2,
    /// LaTeX Project Public License v1.3a.
    #[fhir(rename = "LPPL-1.3a")]
    Lppl1_3a,
    /// LaTeX Project Public License v1.3c.
    #[fhir(rename = "LPPL-1.3c")]
    Lppl1_3c,
    /// MakeIndex License.
    #[fhir(rename = "MakeIndex")]
    MakeIndex,
    /// MirOS License.
    #[fhir(rename = "MirOS")]
    MirOs,
    /// MIT No Attribution.
    #[fhir(rename = "MIT-0")]
    Mit0,
    /// Enlightenment License (e16).
    #[fhir(rename = "MIT-advertising")]
    MitAdvertising,
    /// CMU License.
    #[fhir(rename = "MIT-CMU")]
    MitCmu,
    /// enna License.
    #[fhir(rename = "MIT-enna")]
    MitEnna,
    /// feh License.
    #[fhir(rename = "MIT-feh")]
    MitFeh,
    /// MIT License.
    #[fhir(rename = "MIT")]
    Mit,
    /// MIT +no-false-attribs license.
    #[fhir(rename = "MITNFA")]
    Mitnfa,
    /// Motosoto License.
    #[fhir(rename = "Motosoto")]
    Motosoto,
    /// mpich2 License.
    #[fhir(rename = "mpich2")]
    Mpich2,
    /// Mozilla Public License 1.0.
    #[fhir(rename = "MPL-1.0")]
    Mpl1_0,
    /// Mozilla Public License 1.1.
    #[fhir(rename = "MPL-1.1")]
    Mpl1_1,
    /// Mozilla Public License 2.0 (no copyleft exception).
    #[fhir(rename = "MPL-2.0-no-copyleft-exception")]
    Mpl2_0NoCopyleftException,
    /// Mozilla Public License 2.0.
    #[fhir(rename = "MPL-2.0")]
    Mpl2_0,
    /// Microsoft Public License.
    #[fhir(rename = "MS-PL")]
    MsPl,
    /// Microsoft Reciprocal License.
    #[fhir(rename = "MS-RL")]
    MsRl,
    /// Matrix Template Library License.
    #[fhir(rename = "MTLL")]
    Mtll,
    /// Multics License.
    #[fhir(rename = "Multics")]
    Multics,
    /// Mup License.
    #[fhir(rename = "Mup")]
    Mup,
    /// NASA Open Source Agreement 1.3.
    #[fhir(rename = "NASA-1.3")]
    Nasa1_3,
    /// Naumen Public License.
    #[fhir(rename = "Naumen")]
    Naumen,
    /// Net Boolean Public License v1.
    #[fhir(rename = "NBPL-1.0")]
    Nbpl1_0,
    /// University of Illinois/NCSA Open Source License.
    #[fhir(rename = "NCSA")]
    Ncsa,
    /// Net-SNMP License.
    #[fhir(rename = "Net-SNMP")]
    NetSnmp,
    /// NetCDF license.
    #[fhir(rename = "NetCDF")]
    NetCdf,
    /// Newsletr License.
    #[fhir(rename = "Newsletr")]
    Newsletr,
    /// Nethack General Public License.
    #[fhir(rename = "NGPL")]
    Ngpl,
    /// Norwegian Licence for Open Government Data.
    #[fhir(rename = "NLOD-1.0")]
    Nlod1_0,
    /// No Limit Public License.
    #[fhir(rename = "NLPL")]
    Nlpl,
    /// Nokia Open Source License.
    #[fhir(rename = "Nokia")]
    Nokia,
    /// Netizen Open Source License.
    #[fhir(rename = "NOSL")]
    Nosl,
    /// Noweb License.
    #[fhir(rename = "Noweb")]
    Noweb,
    /// Netscape Public License v1.0.
    #[fhir(rename = "NPL-1.0")]
    Npl1_0,
    /// Netscape Public License v1.1.
    #[fhir(rename = "NPL-1.1")]
    Npl1_1,
    /// Non-Profit Open Software License 3.0.
    #[fhir(rename = "NPOSL-3.0")]
    Nposl3_0,
    /// NRL License.
    #[fhir(rename = "NRL")]
    Nrl,
    /// NTP License.
    #[fhir(rename = "NTP")]
    Ntp,
    /// Open CASCADE Technology Public License.
    #[fhir(rename = "OCCT-PL")]
    OcctPl,
    /// OCLC Research Public License 2.0.
    #[fhir(rename = "OCLC-2.0")]
    Oclc2_0,
    /// ODC Open Database License v1.0.
    #[fhir(rename = "ODbL-1.0")]
    ODbL1_0,
    /// SIL Open Font License 1.0.
    #[fhir(rename = "OFL-1.0")]
    Ofl1_0,
    /// SIL Open Font License 1.1.
    #[fhir(rename = "OFL-1.1")]
    Ofl1_1,
    /// Open Group Test Suite License.
    #[fhir(rename = "OGTSL")]
    Ogtsl,
    /// Open LDAP Public License v1.1.
    #[fhir(rename = "OLDAP-1.1")]
    Oldap1_1,
    /// Open LDAP Public License v1.2.
    #[fhir(rename = "OLDAP-1.2")]
    Oldap1_2,
    /// Open LDAP Public License v1.3.
    #[fhir(rename = "OLDAP-1.3")]
    Oldap1_3,
    /// Open LDAP Public License v1.4.
    #[fhir(rename = "OLDAP-1.4")]
    Oldap1_4,
    /// Open LDAP Public License v2.0.1.
    #[fhir(rename = "OLDAP-2.0.1")]
    Oldap2_0_1,
    /// Open LDAP Public License v2.0 (or possibly 2.0A and 2.0B).
    #[fhir(rename = "OLDAP-2.0")]
    Oldap2_0,
    /// Open LDAP Public License v2.1.
    #[fhir(rename = "OLDAP-2.1")]
    Oldap2_1,
    /// Open LDAP Public License v2.2.1.
    #[fhir(rename = "OLDAP-2.2.1")]
    Oldap2_2_1,
    /// Open LDAP Public License 2.2.2.
    #[fhir(rename = "OLDAP-2.2.2")]
    Oldap2_2_2,
    /// Open LDAP Public License v2.2.
    #[fhir(rename = "OLDAP-2.2")]
    Oldap2_2,
    /// Open LDAP Public License v2.3.
    #[fhir(rename = "OLDAP-2.3")]
    Oldap2_3,
    /// Open LDAP Public License v2.4.
    #[fhir(rename = "OLDAP-2.4")]
    Oldap2_4,
    /// Open LDAP Public License v2.5.
    #[fhir(rename = "OLDAP-2.5")]
    Oldap2_5,
    /// Open LDAP Public License v2.6.
    #[fhir(rename = "OLDAP-2.6")]
    Oldap2_6,
    /// Open LDAP Public License v2.7.
    #[fhir(rename = "OLDAP-2.7")]
    Oldap2_7,
    /// Open LDAP Public License v2.8.
    #[fhir(rename = "OLDAP-2.8")]
    Oldap2_8,
    /// Open Market License.
    #[fhir(rename = "OML")]
    Oml,
    /// OpenSSL License.
    #[fhir(rename = "OpenSSL")]
    OpenSsl,
    /// Open Public License v1.0.
    #[fhir(rename = "OPL-1.0")]
    Opl1_0,
    /// OSET Public License version 2.1.
    #[fhir(rename = "OSET-PL-2.1")]
    OsetPl2_1,
    /// Open Software License 1.0.
    #[fhir(rename = "OSL-1.0")]
    Osl1_0,
    /// Open Software License 1.1.
    #[fhir(rename = "OSL-1.1")]
    Osl1_1,
    /// Open Software License 2.0.
    #[fhir(rename = "OSL-2.0")]
    Osl2_0,
    /// Open Software License 2.1.
    #[fhir(rename = "OSL-2.1")]
    Osl2_1,
    /// Open Software License 3.0.
    #[fhir(rename = "OSL-3.0")]
    Osl3_0,
    /// ODC Public Domain Dedication & License 1.0.
    #[fhir(rename = "PDDL-1.0")]
    Pddl1_0,
    /// PHP License v3.0.
    #[fhir(rename = "PHP-3.0")]
    Php3_0,
    /// PHP License v3.01.
    #[fhir(rename = "PHP-3.01")]
    Php3_01,
    /// Plexus Classworlds License.
    #[fhir(rename = "Plexus")]
    Plexus,
    /// PostgreSQL License.
    #[fhir(rename = "PostgreSQL")]
    PostgreSql,
    /// psfrag License.
    Psfrag,
    /// psutils License.
    Psutils,
    /// Python License 2.0.
    #[fhir(rename = "Python-2.0")]
    Python2_0,
    /// Qhull License.
    #[fhir(rename = "Qhull")]
    Qhull,
    /// Q Public License 1.0.
    #[fhir(rename = "QPL-1.0")]
    Qpl1_0,
    /// Rdisc License.
    #[fhir(rename = "Rdisc")]
    Rdisc,
    /// Red Hat eCos Public License v1.1.
    #[fhir(rename = "RHeCos-1.1")]
    RHeCos1_1,
    /// Reciprocal Public License 1.1.
    #[fhir(rename = "RPL-1.1")]
    Rpl1_1,
    /// Reciprocal Public License 1.5.
    #[fhir(rename = "RPL-1.5")]
    Rpl1_5,
    /// RealNetworks Public Source License v1.0.
    #[fhir(rename = "RPSL-1.0")]
    Rpsl1_0,
    /// RSA Message-Digest License.
    #[fhir(rename = "RSA-MD")]
    RsaMd,
    /// Ricoh Source Code Public License.
    #[fhir(rename = "RSCPL")]
    Rscpl,
    /// Ruby License.
    #[fhir(rename = "Ruby")]
    Ruby,
    /// Sax Public Domain Notice.
    #[fhir(rename = "SAX-PD")]
    SaxPd,
    /// Saxpath License.
    #[fhir(rename = "Saxpath")]
    Saxpath,
    /// SCEA Shared Source License.
    #[fhir(rename = "SCEA")]
    Scea,
    /// Sendmail License.
    #[fhir(rename = "Sendmail")]
    Sendmail,
    /// SGI Free Software License B v1.0.
    #[fhir(rename = "SGI-B-1.0")]
    SgiB1_0,
    /// SGI Free Software License B v1.1.
    #[fhir(rename = "SGI-B-1.1")]
    SgiB1_1,
    /// SGI Free Software License B v2.0.
    #[fhir(rename = "SGI-B-2.0")]
    SgiB2_0,
    /// Simple Public License 2.0.
    #[fhir(rename = "SimPL-2.0")]
    SimPl2_0,
    /// Sun Industry Standards Source License v1.2.
    #[fhir(rename = "SISSL-1.2")]
    Sissl1_2,
    /// Sun Industry Standards Source License v1.1.
    #[fhir(rename = "SISSL")]
    Sissl,
    /// Sleepycat License.
    #[fhir(rename = "Sleepycat")]
    Sleepycat,
    /// Standard ML of New Jersey License.
    #[fhir(rename = "SMLNJ")]
    Smlnj,
    /// Secure Messaging Protocol Public License.
    #[fhir(rename = "SMPPL")]
    Smppl,
    /// SNIA Public License 1.1.
    #[fhir(rename = "SNIA")]
    Snia,
    /// Spencer License 86.
    #[fhir(rename = "Spencer-86")]
    Spencer86,
    /// Spencer License 94.
    #[fhir(rename = "Spencer-94")]
    Spencer94,
    /// Spencer License 99.
    #[fhir(rename = "Spencer-99")]
    Spencer99,
    /// Sun Public License v1.0.
    #[fhir(rename = "SPL-1.0")]
    Spl1_0,
    /// SugarCRM Public License v1.1.3.
    #[fhir(rename = "SugarCRM-1.1.3")]
    SugarCrm1_1_3,
    /// Scheme Widget Library (SWL) Software License Agreement.
    #[fhir(rename = "SWL")]
    Swl,
    /// TCL/TK License.
    #[fhir(rename = "TCL")]
    Tcl,
    /// TCP Wrappers License.
    #[fhir(rename = "TCP-wrappers")]
    TcpWrappers,
    /// TMate Open Source License.
    #[fhir(rename = "TMate")]
    TMate,
    /// TORQUE v2.5+ Software License v1.1.
    #[fhir(rename = "TORQUE-1.1")]
    Torque1_1,
    /// Trusster Open Source License.
    #[fhir(rename = "TOSL")]
    Tosl,
    /// Unicode License Agreement - Data Files and Software (2015).
    #[fhir(rename = "Unicode-DFS-2015")]
    UnicodeDfs2015,
    /// Unicode License Agreement - Data Files and Software (2016).
    #[fhir(rename = "Unicode-DFS-2016")]
    UnicodeDfs2016,
    /// Unicode Terms of Use.
    #[fhir(rename = "Unicode-TOU")]
    UnicodeTou,
    /// The Unlicense.
    #[fhir(rename = "Unlicense")]
    Unlicense,
    /// Universal Permissive License v1.0.
    #[fhir(rename = "UPL-1.0")]
    Upl1_0,
    /// Vim License.
    #[fhir(rename = "Vim")]
    Vim,
    /// VOSTROM Public License for Open Source.
    #[fhir(rename = "VOSTROM")]
    Vostrom,
    /// Vovida Software License v1.0.
    #[fhir(rename = "VSL-1.0")]
    Vsl1_0,
    /// W3C Software Notice and License (1998-07-20).
    #[fhir(rename = "W3C-19980720")]
    W3C19980720,
    /// W3C Software Notice and Document License (2015-05-13).
    #[fhir(rename = "W3C-20150513")]
    W3C20150513,
    /// W3C Software Notice and License (2002-12-31).
    #[fhir(rename = "W3C")]
    W3C,
    /// Sybase Open Watcom Public License 1.0.
    #[fhir(rename = "Watcom-1.0")]
    Watcom1_0,
    /// Wsuipa License.
    #[fhir(rename = "Wsuipa")]
    Wsuipa,
    /// Do What The F\*ck You Want To Public License.
    #[fhir(rename = "WTFPL")]
    Wtfpl,
    /// X11 License.
    #[fhir(rename = "X11")]
    X11,
    /// Xerox License.
    #[fhir(rename = "Xerox")]
    Xerox,
    /// XFree86 License 1.1.
    #[fhir(rename = "XFree86-1.1")]
    XFree86_1_1,
    /// xinetd License.
    Xinetd,
    /// X.Net License.
    #[fhir(rename = "Xnet")]
    Xnet,
    /// XPP License.
    Xpp,
    /// XSkat License.
    #[fhir(rename = "XSkat")]
    XSkat,
    /// Yahoo! Public License v1.0.
    #[fhir(rename = "YPL-1.0")]
    Ypl1_0,
    /// Yahoo! Public License v1.1.
    #[fhir(rename = "YPL-1.1")]
    Ypl1_1,
    /// Zed License.
    #[fhir(rename = "Zed")]
    Zed,
    /// Zend License v2.0.
    #[fhir(rename = "Zend-2.0")]
    Zend2_0,
    /// Zimbra Public License v1.3.
    #[fhir(rename = "Zimbra-1.3")]
    Zimbra1_3,
    /// Zimbra Public License v1.4.
    #[fhir(rename = "Zimbra-1.4")]
    Zimbra1_4,
    /// zlib/libpng License with Acknowledgement.
    ZlibAcknowledgement,
    /// zlib License.
    #[fhir(rename = "Zlib")]
    Zlib,
    /// Zope Public License 1.1.
    #[fhir(rename = "ZPL-1.1")]
    Zpl1_1,
    /// Zope Public License 2.0.
    #[fhir(rename = "ZPL-2.0")]
    Zpl2_0,
    /// Zope Public License 2.1.
    #[fhir(rename = "ZPL-2.1")]
    Zpl2_1,
}
