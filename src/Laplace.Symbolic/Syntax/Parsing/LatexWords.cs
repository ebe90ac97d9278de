namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>The LaTeX commands that are no names, by what the reader does with them.</summary>
internal static class LatexWords
{
    /// <summary>The mark that a command stands for; null for any other command.</summary>
    public static string? MarkOf(string command) => command switch
    {
        "cdot" or "times" or "ast" or "centerdot" or "bullet" => "*",
        "div" => "/",
        "lt" => "<",
        "gt" => ">",
        "le" or "leq" or "leqslant" or "leqq" => "<=",
        "ge" or "geq" or "geqslant" or "geqq" => ">=",
        "ne" or "neq" => "!=",
        "equiv" or "coloneqq" or "triangleq" => "==",
        "land" or "wedge" => "&",
        "lvert" or "rvert" or "vert" or "mid" => "|",
        "lbrace" => "{",
        "rbrace" => "}",
        "lbrack" => "[",
        "rbrack" => "]",
        "prime" => "'",
        "frac" or "dfrac" or "tfrac" or "cfrac" or "nicefrac" => @"\frac",
        "dbinom" or "tbinom" => @"\binom",
        "binom" or "lfloor" or "rfloor" or "lceil" or "rceil" or "int" or "sum" or "over" => @"\" + command,
        "sqrt" => "√",
        _ => null,
    };

    /// <summary>Whether the command sets the size of the bracket after it.</summary>
    public static bool IsSize(string command) => command is "left" or "right" or "middle"
        || command.TrimEnd('l', 'r', 'm') is "big" or "Big" or "bigg" or "Bigg";

    public static bool IsFont(string command) => command is "operatorname" or "mathrm" or "mathit" or "mathcal"
        or "mathscr" or "mathbf" or "mathsf" or "mathtt" or "mathbb" or "mathfrak" or "mathop" or "boldsymbol" or "bm"
        or "text" or "textrm" or "textit" or "textbf" or "textsf" or "textnormal" or "mbox" or "hbox"
        or "rm" or "it" or "bf" or "sf" or "cal" or "scr";

    /// <summary>Whether the command changes only the look of what follows.</summary>
    public static bool IsStyle(string command) => command is "quad" or "qquad" or "space" or "enspace" or "thinspace"
        or "displaystyle" or "textstyle" or "scriptstyle" or "limits" or "nolimits" or "nonumber" or "notag" or "boxed"
        or "small" or "normalsize" or "large" or "Large" or "LARGE" or "huge" or "Huge" or "hfill" or "strut";

    /// <summary>Whether the command and its argument in braces say nothing about the formula.</summary>
    public static bool IsRemark(string command) => command is "hspace" or "vspace" or "label" or "tag" or "color"
        or "textcolor" or "phantom" or "vphantom" or "hphantom";
}
