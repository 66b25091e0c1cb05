namespace Evenlight;

/// <summary>Which face of a method to use.</summary>
public enum Formulas
{
    /// <summary>The method with safeguards, tuned to look good.</summary>
    Refined,

    /// <summary>The paper's own formulas, exactly. They spoil many photos.</summary>
    AsPublished,
}
