<?xml version="1.0" encoding="UTF-8"?>
<!-- Notes to UNIMARC, with the labels of codes/labelled-notes.csv for what only a tag, an indicator or a code said. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- The key of the opening label, by tag and first indicator, or by tag alone. -->
  <xsl:variable name="note-openings" as="map(*)" select="
      map:merge((
        map:keys($codes('labelled-notes:marc21>unimarc')) ! map:entry(substring(., 1, 3) || translate(substring(., 5, 1), '#', ' '), .),
        $codes('labelled-notes:default-for>marc21')))"/>

  <xsl:function name="rule:note" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="tag" as="xs:string" select="if ($field/self::f880) then substring(cw:link($field), 1, 3) else cw:tag($field)"/>
    <xsl:variable name="opening" as="xs:string?" select="($note-openings($tag || cw:ind1($field)), $note-openings($tag))[1]"/>
    <xsl:choose>
      <xsl:when test="empty($opening) and empty($subfields[not(starts-with(., 'a'))])">
        <xsl:sequence select="cw:apply($field, $plan, $subfields)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="wording" as="map(*)" select="$note-labels(cw:language($field/..))"/>
        <xsl:variable name="colon" as="xs:string" select="if (cw:language($field/..) eq 'fr') then ' : ' else ': '"/>
        <xsl:variable name="main" as="xs:string" select="(substring($opening, 8)[.], 'a')[1]"/>
        <xsl:variable name="parts" as="xs:string*" select="
            for $subfield in $subfields[not(starts-with(., $main))]
            return let $label := $wording($tag || '$' || cw:code($subfield)), $text := normalize-space(substring($subfield, 2))
              return if (empty($label) or $text eq '') then $subfield
                else cw:code($subfield) || $label || $colon || (if (cw:code($subfield) eq 'u') then $text else cw:without-end-mark($text))"/>
        <xsl:variable name="texts" as="xs:string*" select="$subfields[starts-with(., $main)]"/>
        <xsl:variable name="has-labels" as="xs:boolean" select="some $part in $parts satisfies not($part = $subfields)"/>
        <xsl:variable name="lines" as="xs:string*" select="
            cw:apply($field, $plan, (if ($has-labels) then $texts ! cw:without-end-mark(normalize-space(.)) else $texts, $parts))"/>
        <xsl:variable name="line" as="xs:string?" select="head($lines)[exists($opening)][starts-with(., $plan('to'))][contains(., '&#9;a')]"/>
        <xsl:sequence select="
            if (empty($line)) then $lines
            else (substring-before($line, '&#9;a') || '&#9;a' || $wording($opening) || $colon || substring-after($line, '&#9;a'), tail($lines)),
            cw:finding('kept-as-note', $tag, $plan('to'), cw:display($field), '')[exists($line) or $has-labels]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The dashes show what each element is. A $t with none before it continues a title ($T). A $g between dashes
       is a title, such as Preface; one with none after it numbers the next title ($G). -->
  <xsl:function name="rule:contents" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          for $index in 1 to count($subfields)
          return let $subfield := $subfields[$index], $before := normalize-space($subfields[$index - 1])
            return if (starts-with($subfield, 't') and starts-with($before, 't') and contains($field, '--')
                       and not(contains('-;.', cw:last-character($before))))
              then 'T' || ': '[ends-with($before, ':')] || substring($subfield, 2)
              else if (not(starts-with($subfield, 'g') and ($index eq 1 or ends-with($before, '--')))) then $subfield
              else if (matches($subfield, '--\s*$') or $index eq count($subfields)) then 't' || substring($subfield, 2)
              else if (ends-with($subfield, '.')) then 'G' || normalize-space(substring($subfield, 2))
              else $subfield)"/>
  </xsl:function>

  <!-- An item of contents without the dashes, or the slash, that led to the next. -->
  <xsl:function name="value:contents-items" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if (ends-with($value, '--')) then cw:without-end-mark(normalize-space(substring($value, 1, string-length($value) - 2))) else $value"/>
  </xsl:function>

</xsl:stylesheet>
