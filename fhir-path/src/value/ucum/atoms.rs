//! Every prefix and atom of UCUM 2.2.
//!
//! UCUM defines the mole, fields of view (`[HPF]`), the Hounsfield unit and units of turbidity as plain
//! numbers. Here each is a base unit, as the arbitrary units are, so that none converts to a count.

pub(super) struct Atom {
    pub code: &'static str,
    /// Whether it takes a prefix.
    pub metric: bool,
    pub definition: Definition,
}

pub(super) enum Definition {
    /// It converts to nothing else.
    Base,
    /// A number, and the unit that it counts.
    Multiple(&'static str, &'static str),
    /// A temperature scale: the degrees from absolute zero to its zero, and one degree.
    Scale(&'static str, &'static str),
    /// A logarithm, a tangent or a root, which has no exact conversion.
    Nonlinear,
}

const METRIC: bool = true;
const PLAIN: bool = false;

impl Atom {
    const fn new(code: &'static str, metric: bool, definition: Definition) -> Self {
        Self {
            code,
            metric,
            definition,
        }
    }

    /// The atom with this code. Validation asks for one or two in every Quantity.
    pub fn find(code: &str) -> Option<&'static Self> {
        let mut slot = first_slot(code);
        loop {
            let atom = ATOMS.get(usize::from(INDEX[slot]))?;
            if atom.code == code {
                return Some(atom);
            }
            slot = (slot + 1) % SLOTS;
        }
    }
}

const SLOTS: usize = 1024;

/// A hash table of positions in [`ATOMS`].
static INDEX: [u16; SLOTS] = {
    let (mut index, mut at) = ([u16::MAX; SLOTS], 0);
    while at < ATOMS.len() {
        let mut slot = first_slot(ATOMS[at].code);
        while index[slot] != u16::MAX {
            slot = (slot + 1) % SLOTS;
        }
        index[slot] = at as u16;
        at += 1;
    }
    index
};

const fn first_slot(code: &str) -> usize {
    let (mut hash, mut rest) = (0_u32, code.as_bytes());
    while let [byte, after @ ..] = rest {
        hash = (hash ^ *byte as u32).wrapping_mul(0x9e37_79b1);
        rest = after;
    }
    (hash >> 22) as usize
}

const fn base(code: &'static str, metric: bool) -> Atom {
    Atom::new(code, metric, Definition::Base)
}

const fn atom(code: &'static str, metric: bool, worth: &'static str, unit: &'static str) -> Atom {
    Atom::new(code, metric, Definition::Multiple(worth, unit))
}

const fn scale(code: &'static str, metric: bool, zero: &'static str, step: &'static str) -> Atom {
    Atom::new(code, metric, Definition::Scale(zero, step))
}

const fn nonlinear(code: &'static str, metric: bool) -> Atom {
    Atom::new(code, metric, Definition::Nonlinear)
}

pub(super) const PREFIXES: &[(&str, &str)] = &[
    ("Y", "1e24"),
    ("Z", "1e21"),
    ("E", "1e18"),
    ("P", "1e15"),
    ("T", "1e12"),
    ("G", "1e9"),
    ("M", "1e6"),
    ("k", "1e3"),
    ("h", "1e2"),
    ("da", "1e1"),
    ("d", "1e-1"),
    ("c", "1e-2"),
    ("m", "1e-3"),
    ("u", "1e-6"),
    ("n", "1e-9"),
    ("p", "1e-12"),
    ("f", "1e-15"),
    ("a", "1e-18"),
    ("z", "1e-21"),
    ("y", "1e-24"),
    ("Ki", "1024"),
    ("Mi", "1048576"),
    ("Gi", "1073741824"),
    ("Ti", "1099511627776"),
];

pub(super) static ATOMS: &[Atom] = &[
    // Base units
    base("m", METRIC),
    base("s", METRIC),
    base("g", METRIC),
    base("rad", METRIC),
    base("K", METRIC),
    base("C", METRIC),
    base("cd", METRIC),
    // Numbers
    atom("10*", PLAIN, "10", "1"),
    atom("10^", PLAIN, "10", "1"),
    atom(
        "[pi]",
        PLAIN,
        "3.1415926535897932384626433832795028841971693993751058209749445923",
        "1",
    ),
    atom("%", PLAIN, "1", "10*-2"),
    atom("[ppth]", PLAIN, "1", "10*-3"),
    atom("[ppm]", PLAIN, "1", "10*-6"),
    atom("[ppb]", PLAIN, "1", "10*-9"),
    atom("[pptr]", PLAIN, "1", "10*-12"),
    // SI
    base("mol", METRIC),
    atom("sr", METRIC, "1", "rad2"),
    atom("Hz", METRIC, "1", "s-1"),
    atom("N", METRIC, "1", "kg.m/s2"),
    atom("Pa", METRIC, "1", "N/m2"),
    atom("J", METRIC, "1", "N.m"),
    atom("W", METRIC, "1", "J/s"),
    atom("A", METRIC, "1", "C/s"),
    atom("V", METRIC, "1", "J/C"),
    atom("F", METRIC, "1", "C/V"),
    atom("Ohm", METRIC, "1", "V/A"),
    atom("S", METRIC, "1", "Ohm-1"),
    atom("Wb", METRIC, "1", "V.s"),
    scale("Cel", METRIC, "273.15", "K"),
    atom("T", METRIC, "1", "Wb/m2"),
    atom("H", METRIC, "1", "Wb/A"),
    atom("lm", METRIC, "1", "cd.sr"),
    atom("lx", METRIC, "1", "lm/m2"),
    atom("Bq", METRIC, "1", "s-1"),
    atom("Gy", METRIC, "1", "J/kg"),
    atom("Sv", METRIC, "1", "J/kg"),
    // Units that are used beside the SI
    atom("gon", PLAIN, "0.9", "deg"),
    atom("deg", PLAIN, "2", "[pi].rad/360"),
    atom("'", PLAIN, "1", "deg/60"),
    atom("''", PLAIN, "1", "'/60"),
    atom("l", METRIC, "1", "dm3"),
    atom("L", METRIC, "1", "l"),
    atom("ar", METRIC, "100", "m2"),
    atom("min", PLAIN, "60", "s"),
    atom("h", PLAIN, "60", "min"),
    atom("d", PLAIN, "24", "h"),
    atom("a_t", PLAIN, "365.24219", "d"),
    atom("a_j", PLAIN, "365.25", "d"),
    atom("a_g", PLAIN, "365.2425", "d"),
    atom("a", PLAIN, "1", "a_j"),
    atom("wk", PLAIN, "7", "d"),
    atom("mo_s", PLAIN, "29.53059", "d"),
    atom("mo_j", PLAIN, "1", "a_j/12"),
    atom("mo_g", PLAIN, "1", "a_g/12"),
    atom("mo", PLAIN, "1", "mo_j"),
    atom("t", METRIC, "1e3", "kg"),
    atom("bar", METRIC, "1e5", "Pa"),
    atom("u", METRIC, "1.66053906660e-24", "g"),
    atom("eV", METRIC, "1", "[e].V"),
    atom("AU", PLAIN, "149597.870691", "Mm"),
    atom("pc", METRIC, "3.085678e16", "m"),
    // Natural constants
    atom("[c]", METRIC, "299792458", "m/s"),
    atom("[h]", METRIC, "6.62607015e-34", "J.s"),
    atom("[k]", METRIC, "1.380649e-23", "J/K"),
    atom("[eps_0]", METRIC, "8.854187817e-12", "F/m"),
    atom("[mu_0]", METRIC, "1", "4.[pi].10*-7.N/A2"),
    atom("[e]", METRIC, "1.602176634e-19", "C"),
    atom("[m_e]", METRIC, "9.1093837139e-31", "kg"),
    atom("[m_p]", METRIC, "1.67262192595e-27", "kg"),
    atom("[G]", METRIC, "6.67430e-11", "m3.kg-1.s-2"),
    atom("[g]", METRIC, "980665e-5", "m/s2"),
    atom("atm", PLAIN, "101325", "Pa"),
    atom("[ly]", METRIC, "1", "[c].a_j"),
    atom("gf", METRIC, "1", "g.[g]"),
    atom("[lbf_av]", PLAIN, "1", "[lb_av].[g]"),
    // CGS
    atom("Ky", METRIC, "1", "cm-1"),
    atom("Gal", METRIC, "1", "cm/s2"),
    atom("dyn", METRIC, "1", "g.cm/s2"),
    atom("erg", METRIC, "1", "dyn.cm"),
    atom("P", METRIC, "1", "dyn.s/cm2"),
    atom("Bi", METRIC, "10", "A"),
    atom("St", METRIC, "1", "cm2/s"),
    atom("Mx", METRIC, "1e-8", "Wb"),
    atom("G", METRIC, "1e-4", "T"),
    atom("Oe", METRIC, "250", "/[pi].A/m"),
    atom("Gb", METRIC, "1", "Oe.cm"),
    atom("sb", METRIC, "1", "cd/cm2"),
    atom("Lmb", METRIC, "1", "cd/cm2/[pi]"),
    atom("ph", METRIC, "1e-4", "lx"),
    atom("Ci", METRIC, "37e9", "Bq"),
    atom("R", METRIC, "2.58e-4", "C/kg"),
    atom("RAD", METRIC, "100", "erg/g"),
    atom("REM", METRIC, "1", "RAD"),
    // International customary units
    atom("[in_i]", PLAIN, "254e-2", "cm"),
    atom("[ft_i]", PLAIN, "12", "[in_i]"),
    atom("[yd_i]", PLAIN, "3", "[ft_i]"),
    atom("[mi_i]", PLAIN, "5280", "[ft_i]"),
    atom("[fth_i]", PLAIN, "6", "[ft_i]"),
    atom("[nmi_i]", PLAIN, "1852", "m"),
    atom("[kn_i]", PLAIN, "1", "[nmi_i]/h"),
    atom("[sin_i]", PLAIN, "1", "[in_i]2"),
    atom("[sft_i]", PLAIN, "1", "[ft_i]2"),
    atom("[syd_i]", PLAIN, "1", "[yd_i]2"),
    atom("[cin_i]", PLAIN, "1", "[in_i]3"),
    atom("[cft_i]", PLAIN, "1", "[ft_i]3"),
    atom("[cyd_i]", PLAIN, "1", "[yd_i]3"),
    atom("[bf_i]", PLAIN, "144", "[in_i]3"),
    atom("[cr_i]", PLAIN, "128", "[ft_i]3"),
    atom("[mil_i]", PLAIN, "1e-3", "[in_i]"),
    atom("[cml_i]", PLAIN, "1", "[pi]/4.[mil_i]2"),
    atom("[hd_i]", PLAIN, "4", "[in_i]"),
    // U.S. survey lengths
    atom("[ft_us]", PLAIN, "1200", "m/3937"),
    atom("[yd_us]", PLAIN, "3", "[ft_us]"),
    atom("[in_us]", PLAIN, "1", "[ft_us]/12"),
    atom("[rd_us]", PLAIN, "16.5", "[ft_us]"),
    atom("[ch_us]", PLAIN, "4", "[rd_us]"),
    atom("[lk_us]", PLAIN, "1", "[ch_us]/100"),
    atom("[rch_us]", PLAIN, "100", "[ft_us]"),
    atom("[rlk_us]", PLAIN, "1", "[rch_us]/100"),
    atom("[fth_us]", PLAIN, "6", "[ft_us]"),
    atom("[fur_us]", PLAIN, "40", "[rd_us]"),
    atom("[mi_us]", PLAIN, "8", "[fur_us]"),
    atom("[acr_us]", PLAIN, "160", "[rd_us]2"),
    atom("[srd_us]", PLAIN, "1", "[rd_us]2"),
    atom("[smi_us]", PLAIN, "1", "[mi_us]2"),
    atom("[sct]", PLAIN, "1", "[mi_us]2"),
    atom("[twp]", PLAIN, "36", "[sct]"),
    atom("[mil_us]", PLAIN, "1e-3", "[in_us]"),
    // British lengths
    atom("[in_br]", PLAIN, "2.539998", "cm"),
    atom("[ft_br]", PLAIN, "12", "[in_br]"),
    atom("[rd_br]", PLAIN, "16.5", "[ft_br]"),
    atom("[ch_br]", PLAIN, "4", "[rd_br]"),
    atom("[lk_br]", PLAIN, "1", "[ch_br]/100"),
    atom("[fth_br]", PLAIN, "6", "[ft_br]"),
    atom("[pc_br]", PLAIN, "2.5", "[ft_br]"),
    atom("[yd_br]", PLAIN, "3", "[ft_br]"),
    atom("[mi_br]", PLAIN, "5280", "[ft_br]"),
    atom("[nmi_br]", PLAIN, "6080", "[ft_br]"),
    atom("[kn_br]", PLAIN, "1", "[nmi_br]/h"),
    atom("[acr_br]", PLAIN, "4840", "[yd_br]2"),
    // U.S. volumes
    atom("[gal_us]", PLAIN, "231", "[in_i]3"),
    atom("[bbl_us]", PLAIN, "42", "[gal_us]"),
    atom("[qt_us]", PLAIN, "1", "[gal_us]/4"),
    atom("[pt_us]", PLAIN, "1", "[qt_us]/2"),
    atom("[gil_us]", PLAIN, "1", "[pt_us]/4"),
    atom("[foz_us]", PLAIN, "1", "[gil_us]/4"),
    atom("[fdr_us]", PLAIN, "1", "[foz_us]/8"),
    atom("[min_us]", PLAIN, "1", "[fdr_us]/60"),
    atom("[crd_us]", PLAIN, "128", "[ft_i]3"),
    atom("[bu_us]", PLAIN, "2150.42", "[in_i]3"),
    atom("[gal_wi]", PLAIN, "1", "[bu_us]/8"),
    atom("[pk_us]", PLAIN, "1", "[bu_us]/4"),
    atom("[dqt_us]", PLAIN, "1", "[pk_us]/8"),
    atom("[dpt_us]", PLAIN, "1", "[dqt_us]/2"),
    atom("[tbs_us]", PLAIN, "1", "[foz_us]/2"),
    atom("[tsp_us]", PLAIN, "1", "[tbs_us]/3"),
    atom("[cup_us]", PLAIN, "16", "[tbs_us]"),
    atom("[foz_m]", PLAIN, "30", "mL"),
    atom("[cup_m]", PLAIN, "240", "mL"),
    atom("[tsp_m]", PLAIN, "5", "mL"),
    atom("[tbs_m]", PLAIN, "15", "mL"),
    // British volumes
    atom("[gal_br]", PLAIN, "4.54609", "l"),
    atom("[pk_br]", PLAIN, "2", "[gal_br]"),
    atom("[bu_br]", PLAIN, "4", "[pk_br]"),
    atom("[qt_br]", PLAIN, "1", "[gal_br]/4"),
    atom("[pt_br]", PLAIN, "1", "[qt_br]/2"),
    atom("[gil_br]", PLAIN, "1", "[pt_br]/4"),
    atom("[foz_br]", PLAIN, "1", "[gil_br]/5"),
    atom("[fdr_br]", PLAIN, "1", "[foz_br]/8"),
    atom("[min_br]", PLAIN, "1", "[fdr_br]/60"),
    // Avoirdupois weights
    atom("[gr]", PLAIN, "64.79891", "mg"),
    atom("[lb_av]", PLAIN, "7000", "[gr]"),
    atom("[oz_av]", PLAIN, "1", "[lb_av]/16"),
    atom("[dr_av]", PLAIN, "1", "[oz_av]/16"),
    atom("[scwt_av]", PLAIN, "100", "[lb_av]"),
    atom("[lcwt_av]", PLAIN, "112", "[lb_av]"),
    atom("[ston_av]", PLAIN, "20", "[scwt_av]"),
    atom("[lton_av]", PLAIN, "20", "[lcwt_av]"),
    atom("[stone_av]", PLAIN, "14", "[lb_av]"),
    // Troy weights
    atom("[pwt_tr]", PLAIN, "24", "[gr]"),
    atom("[oz_tr]", PLAIN, "20", "[pwt_tr]"),
    atom("[lb_tr]", PLAIN, "12", "[oz_tr]"),
    // Apothecaries' weights
    atom("[sc_ap]", PLAIN, "20", "[gr]"),
    atom("[dr_ap]", PLAIN, "3", "[sc_ap]"),
    atom("[oz_ap]", PLAIN, "8", "[dr_ap]"),
    atom("[lb_ap]", PLAIN, "12", "[oz_ap]"),
    atom("[oz_m]", PLAIN, "28", "g"),
    // Typesetting
    atom("[lne]", PLAIN, "1", "[in_i]/12"),
    atom("[pnt]", PLAIN, "1", "[lne]/6"),
    atom("[pca]", PLAIN, "12", "[pnt]"),
    atom("[pnt_pr]", PLAIN, "0.013837", "[in_i]"),
    atom("[pca_pr]", PLAIN, "12", "[pnt_pr]"),
    atom("[pied]", PLAIN, "32.48", "cm"),
    atom("[pouce]", PLAIN, "1", "[pied]/12"),
    atom("[ligne]", PLAIN, "1", "[pouce]/12"),
    atom("[didot]", PLAIN, "1", "[ligne]/6"),
    atom("[cicero]", PLAIN, "12", "[didot]"),
    // Heat
    scale("[degF]", PLAIN, "459.67", "5.K/9"),
    atom("[degR]", PLAIN, "5", "K/9"),
    scale("[degRe]", PLAIN, "218.52", "5.K/4"),
    atom("cal_[15]", METRIC, "4.18580", "J"),
    atom("cal_[20]", METRIC, "4.18190", "J"),
    atom("cal_m", METRIC, "4.19002", "J"),
    atom("cal_IT", METRIC, "4.1868", "J"),
    atom("cal_th", METRIC, "4.184", "J"),
    atom("cal", METRIC, "1", "cal_th"),
    atom("[Cal]", PLAIN, "1", "kcal_th"),
    atom("[Btu_39]", PLAIN, "1.05967", "kJ"),
    atom("[Btu_59]", PLAIN, "1.05480", "kJ"),
    atom("[Btu_60]", PLAIN, "1.05468", "kJ"),
    atom("[Btu_m]", PLAIN, "1.05587", "kJ"),
    atom("[Btu_IT]", PLAIN, "1.05505585262", "kJ"),
    atom("[Btu_th]", PLAIN, "1.054350", "kJ"),
    atom("[Btu]", PLAIN, "1", "[Btu_th]"),
    atom("[HP]", PLAIN, "550", "[ft_i].[lbf_av]/s"),
    atom("tex", METRIC, "1", "g/km"),
    atom("[den]", PLAIN, "1", "g/9/km"),
    // Clinical units
    atom("m[H2O]", METRIC, "980665e-5", "kPa"),
    atom("m[Hg]", METRIC, "133.322", "kPa"),
    atom("[in_i'H2O]", PLAIN, "1", "m[H2O].[in_i]/m"),
    atom("[in_i'Hg]", PLAIN, "1", "m[Hg].[in_i]/m"),
    atom("[PRU]", PLAIN, "1", "mm[Hg].s/ml"),
    atom("[wood'U]", PLAIN, "1", "mm[Hg].min/L"),
    atom("[diop]", PLAIN, "1", "/m"),
    nonlinear("[p'diop]", PLAIN),
    nonlinear("%[slope]", PLAIN),
    atom("[mesh_i]", PLAIN, "1", "/[in_i]"),
    atom("[Ch]", PLAIN, "1", "mm/3"),
    atom("[drp]", PLAIN, "1", "ml/20"),
    base("[hnsf'U]", PLAIN),
    atom("[MET]", PLAIN, "3.5", "mL/min/kg"),
    nonlinear("[hp'_X]", PLAIN),
    nonlinear("[hp'_C]", PLAIN),
    nonlinear("[hp'_M]", PLAIN),
    nonlinear("[hp'_Q]", PLAIN),
    base("[hp_X]", PLAIN),
    base("[hp_C]", PLAIN),
    base("[hp_M]", PLAIN),
    base("[hp_Q]", PLAIN),
    base("[kp_X]", PLAIN),
    base("[kp_C]", PLAIN),
    base("[kp_M]", PLAIN),
    base("[kp_Q]", PLAIN),
    // Chemical units, and arbitrary ones
    atom("eq", METRIC, "1", "mol"),
    atom("osm", METRIC, "1", "mol"),
    nonlinear("[pH]", PLAIN),
    atom("g%", METRIC, "1", "g/dl"),
    atom("[S]", PLAIN, "1", "10*-13.s"),
    base("[HPF]", PLAIN),
    base("[LPF]", PLAIN),
    atom("kat", METRIC, "1", "mol/s"),
    atom("U", METRIC, "1", "umol/min"),
    base("[iU]", METRIC),
    atom("[IU]", METRIC, "1", "[iU]"),
    base("[arb'U]", PLAIN),
    base("[USP'U]", PLAIN),
    base("[GPL'U]", PLAIN),
    base("[MPL'U]", PLAIN),
    base("[APL'U]", PLAIN),
    base("[beth'U]", PLAIN),
    base("[anti'Xa'U]", PLAIN),
    base("[todd'U]", PLAIN),
    base("[dye'U]", PLAIN),
    base("[smgy'U]", PLAIN),
    base("[bdsk'U]", PLAIN),
    base("[ka'U]", PLAIN),
    base("[knk'U]", PLAIN),
    base("[mclg'U]", PLAIN),
    base("[tb'U]", PLAIN),
    base("[CCID_50]", PLAIN),
    base("[TCID_50]", PLAIN),
    base("[EID_50]", PLAIN),
    base("[PFU]", PLAIN),
    base("[FFU]", PLAIN),
    base("[CFU]", PLAIN),
    base("[IR]", PLAIN),
    base("[BAU]", PLAIN),
    base("[AU]", PLAIN),
    base("[Amb'a'1'U]", PLAIN),
    base("[PNU]", PLAIN),
    base("[Lf]", PLAIN),
    base("[D'ag'U]", PLAIN),
    base("[FEU]", PLAIN),
    base("[ELU]", PLAIN),
    base("[EU]", PLAIN),
    // Levels
    nonlinear("Np", METRIC),
    nonlinear("B", METRIC),
    nonlinear("B[SPL]", METRIC),
    nonlinear("B[V]", METRIC),
    nonlinear("B[mV]", METRIC),
    nonlinear("B[uV]", METRIC),
    nonlinear("B[10.nV]", METRIC),
    nonlinear("B[W]", METRIC),
    nonlinear("B[kW]", METRIC),
    // Others
    atom("st", METRIC, "1", "m3"),
    atom("Ao", PLAIN, "0.1", "nm"),
    atom("b", PLAIN, "100", "fm2"),
    atom("att", PLAIN, "1", "kgf/cm2"),
    atom("mho", METRIC, "1", "S"),
    atom("[psi]", PLAIN, "1", "[lbf_av]/[in_i]2"),
    atom("circ", PLAIN, "2", "[pi].rad"),
    atom("sph", PLAIN, "4", "[pi].sr"),
    atom("[car_m]", PLAIN, "2e-1", "g"),
    atom("[car_Au]", PLAIN, "1", "/24"),
    atom("[smoot]", PLAIN, "67", "[in_i]"),
    nonlinear("[m/s2/Hz^(1/2)]", PLAIN),
    base("[NTU]", PLAIN),
    base("[FNU]", PLAIN),
    // Information
    nonlinear("bit_s", PLAIN),
    atom("bit", METRIC, "1", "1"),
    atom("By", METRIC, "8", "bit"),
    atom("Bd", METRIC, "1", "/s"),
];
