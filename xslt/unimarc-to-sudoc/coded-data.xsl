<?xml version="1.0" encoding="UTF-8"?>
<!-- Field 100, the fields of fixed positions, and content and media types. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- Abes's XML may give the cataloguing form too: 100 $Y with capital codes, and 104. It is then preferred. -->
  <xsl:function name="rule:sudoc-general-data" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="given" as="xs:string" select="cw:first($field, 'a')"/>
    <xsl:variable name="text" as="xs:string" select="cw:sudoc-respaced($given)"/>
    <xsl:variable name="is-continuing" as="xs:boolean" select="cw:sudoc-is-continuing($record)"/>
    <xsl:variable name="stated" as="xs:string*" select="$subfields[contains('ABCDEFGH', cw:code(.))] ! (lower-case(cw:code(.)) || substring(., 2))"/>
    <xsl:variable name="coded" as="xs:string" select="cw:sudoc-padded(substring($text, 9), 9)"/>
    <xsl:variable name="dates" as="xs:string*" select="
        if (exists($stated)) then (cw:sudoc-padded(translate(cw:first($field, 'Y'), '#', ' '), 2), $stated)
        else cw:sudoc-date-subfields($coded, $is-continuing)"/>
    <xsl:variable name="general" as="xs:string*" select="if ($record/f104[test:sudoc-abes-104(., ())]) then () else cw:sudoc-unpacked('104', 'a' || $text)"/>
    <xsl:variable name="returning" as="xs:string" select="cw:sudoc-coded-dates(substring($dates[1], 1, 1), tail($dates), $is-continuing)"/>
    <xsl:sequence select="
        $dates[1] ! cw:field('100', ., tail($dates)),
        cw:field('104', '  ', $general)[exists($general)],
        if (exists($stated) or $returning eq substring($coded, 1, 1) || replace(substring($coded, 2), '\D', ' ') or empty($dates)) then ()
        else cw:finding('sudoc-date-type-inferred', '100$a/08-16', '100', translate($coded, ' ', '#'), cw:display(string-join($dates, $TAB))),
        if (string-length($text) lt 34) then cw:finding('sudoc-positions-short', '100$a', '104', $given, '') else (),
        cw:sudoc-other-subfields($field, $subfields, 'aYABCDEFGH')"/>
  </xsl:function>

  <xsl:function name="test:sudoc-abes-104" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="matches($field, '^..(\t[a-f][a-z01|]{0,3})+$')"/>
  </xsl:function>

  <!-- Indented XML may have lost the runs of blanks. The shape of 100 $a shows where they stood. -->
  <xsl:function name="cw:sudoc-respaced" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*" select="
        $text[string-length() lt 36]
        ! tokenize(replace(., '^(\d{8}[a-z]\d{4})(\d{4})? ?([a-z]{1,3} ?|\|{3})([a-z|][01|][a-z]{3}[a-z|]\d+) ([a-z]{2})$', '$1;$2;$3;$4;$5'), ';')"/>
    <xsl:sequence select="
        if (count($parts) eq 5) then string-join(for-each-pair($parts, (13, 4, 3, 14, 2), cw:sudoc-padded#2)) else $text"/>
  </xsl:function>

  <!-- In a value that has lost its runs of blanks, no position can be trusted. -->
  <xsl:function name="rule:sudoc-positions" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="elements" as="map(*)*" select="$sudoc-elements($tag)"/>
    <xsl:variable name="damaged" as="xs:string*" select="
        $subfields[contains(normalize-space(), ' ') and not(contains(., '  '))]
          [let $code := cw:code(.) return string-length() le $elements[?to eq $code][1]?size]"/>
    <xsl:variable name="split" as="xs:string*" select="cw:sudoc-unpacked($tag, $subfields[not(. = $damaged)])"/>
    <xsl:sequence select="
        cw:field($tag, translate(substring($field, 1, 2), '|', ' '), $split)[exists($split)],
        $damaged ! cw:finding('sudoc-positions-lost', cw:place($field, .), $tag, substring(., 2), ''),
        for $subfield in $subfields, $size in $elements[?to eq cw:code($subfield)][1]?size
        return substring($subfield, $size + 2)[translate(., ' |#', '')] ! cw:finding('sudoc-no-place', cw:place($field, $subfield), '', ., ''),
        cw:sudoc-other-subfields($field, $subfields, string-join($elements?to))"/>
  </xsl:function>

  <!-- A finding for each subfield that has none of these codes, or repeats one. -->
  <xsl:function name="cw:sudoc-other-subfields" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="known" as="xs:string"/>
    <xsl:sequence select="
        for $index in 1 to count($subfields)
        return $subfields[$index][not(contains($known, cw:code(.))) or cw:follows($subfields, $index, cw:code(.))]
          ! cw:finding('subfield-dropped', cw:place($field, .), '', substring(., 2), '')"/>
  </xsl:function>

  <!-- The Sudoc enters the RDA code alone, and makes the ISBD codes when it exports. -->
  <xsl:function name="rule:sudoc-content-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="alike" as="element()+" select="$field/../*[local-name() eq local-name($field)]"/>
    <xsl:variable name="coded" as="element()*" select="$alike[cw:first(., 'c')]"/>
    <xsl:variable name="isbd" as="xs:string" select="translate($tag || cw:first($field, 'a') || cw:first($field, 'b'), ' #|', '')"/>
    <xsl:variable name="type" as="xs:string?" select="
        if ($tag eq '183' or cw:first($field, 'c')) then ()
        else (for $rda in map:keys($codes('sudoc-content-types:rda>form'))[starts-with(., $tag)]
              return substring($rda, 5)[$isbd eq translate(
                $tag || $codes('sudoc-content-types:rda>form')($rda) || $codes('sudoc-content-types:rda>qualifiers')($rda), '#', '')]) => sort() => head()"/>
    <xsl:variable name="links" as="xs:string*" select="cw:values($subfields, '6') ! replace(., '^\D?(\d\d).*', '$1')"/>
    <!-- With no $6, fields pair by their order. A medium or a carrier needs a content type to go with. -->
    <xsl:variable name="rank" as="xs:integer" select="
        min((count((if (exists($coded)) then $coded else $alike)[. &lt;&lt; $field]) + 1,
             max((1, count($field/../f181[cw:first(., 'c')])))[$tag ne '181']))"/>
    <xsl:variable name="parts" as="xs:string+" select="(if (exists($links)) then $links else format-integer($rank, '00')) ! ('P' || .)"/>
    <xsl:sequence select="
        if ($tag eq '183' or cw:first($field, 'c')) then cw:apply($field, $plan, ($parts, $subfields[not(starts-with(., '6'))]))
        else if (exists($type) and $coded ! cw:values(cw:subfields(.), 'c') = $type) then ()
        else if (exists($type)) then cw:field($tag, '  ', ($parts, 'c' || $type))
        else cw:finding(if (exists($coded)) then 'sudoc-sets-it' else 'sudoc-field-refused', $tag, $tag, cw:display($field), '')"/>
  </xsl:function>

</xsl:stylesheet>
