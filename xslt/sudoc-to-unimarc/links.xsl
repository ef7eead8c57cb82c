<?xml version="1.0" encoding="UTF-8"?>
<!-- Links to other records, whose heading may follow the PPN as display text; and the sort mark. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule">

  <xsl:function name="rule:sudoc-links" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="code" as="xs:string" select="cw:sudoc-link-code(cw:tag($field))"/>
    <xsl:variable name="results" as="xs:string*" select="
        for $index in 1 to count($subfields)
        return if (starts-with($subfields[$index], $code) and matches($subfields[$index], '^.\s*\d{8}[\dXx]'))
               then cw:sudoc-link($field, $subfields, $index) else $subfields[$index]"/>
    <xsl:sequence select="cw:apply($field, $plan, $results[not(cw:is-finding(.))]), $results[cw:is-finding(.)]"/>
  </xsl:function>

  <!-- The link and the subfields of its heading, then any finding. -->
  <xsl:function name="cw:sudoc-link" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="code" as="xs:string" select="cw:code($subfields[$index])"/>
    <xsl:variable name="value" as="xs:string" select="normalize-space(substring($subfields[$index], 2))"/>
    <xsl:variable name="ppn" as="xs:string" select="upper-case(substring($value, 1, 9))"/>
    <xsl:variable name="display" as="xs:string" select="normalize-space(substring($value, 10))"/>
    <xsl:variable name="is-subdivision" as="xs:boolean" select="
        starts-with($tag, '6') and exists(subsequence($subfields, 1, $index - 1)[cw:code(.) = ('3', 'a')])"/>
    <xsl:variable name="next" as="xs:string" select="cw:code(subsequence($subfields, $index + 1)[cw:sudoc-is-lettered(.) or starts-with(., $code)][1])"/>
    <xsl:variable name="is-spelled-out" as="xs:boolean" select="
        $next = (if ($is-subdivision) then ('j', 'x', 'y', 'z') else ('a', 't'[$code eq '0' or $tag eq '579']))"/>
    <xsl:variable name="heading" as="xs:string*" select="
        if ($display eq '' or ($is-spelled-out and not($is-subdivision))) then ()
        else if ($is-subdivision) then tokenize($display, ' -- ') ! cw:sudoc-subdivision(.)
        else cw:sudoc-heading($display, if ($code eq '0') then 'title' else cw:sudoc-heading-kind($tag))"/>
    <xsl:sequence select="
        $code || $ppn, $heading,
        if ($display eq '' and not($is-spelled-out)) then cw:finding('sudoc-link-without-heading', $tag || '$' || $code, $tag, $ppn, '')
        else if ($display eq '') then ()
        else if (empty($heading)) then cw:finding('sudoc-system-data', $tag || '$' || $code, '', $display, '')
        else cw:finding(
          if ($heading ! cw:code(.) = 'x') then 'sudoc-subdivision-guessed' else 'sudoc-heading-from-display',
          $tag || '$' || $code, $tag, $display, cw:sudoc-shown($heading))"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-heading-kind" as="xs:string?">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="
        (if ($is-authority) then $codes('sudoc-headings:authority>kind') else $codes('sudoc-headings:bibliographic>kind'))
          (substring($tag, string-length($tag) - 2))"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-heading" as="xs:string+">
    <xsl:param name="display" as="xs:string"/>
    <xsl:param name="kind" as="xs:string?"/>
    <xsl:variable name="terms" as="xs:string+" select="tokenize($display, ' -- ')"/>
    <xsl:sequence select="
        if ($kind eq 'title') then cw:sudoc-linked-title($display)
        else (
          if ($kind eq 'person') then cw:sudoc-person($terms[1])
          else if ($kind eq 'body') then cw:sudoc-body($terms[1])
          else if ($kind eq 'name-and-title') then cw:sudoc-name-and-title($terms[1])
          else 'a' || $terms[1],
          tail($terms) ! cw:sudoc-subdivision(.))"/>
  </xsl:function>

  <!-- The display does not say what kind a subdivision is. Only a period shows by its form. -->
  <xsl:function name="cw:sudoc-subdivision" as="xs:string">
    <xsl:param name="term" as="xs:string"/>
    <xsl:sequence select="
        (if (matches($term, '^(\d{3,4}(-[\d.]{3,4})?( \(.*\))?|\d+(e|er) (siècle|millénaire).*|(Jusqu.à|Avant|Après) \d.*)$')
             or cw:is-word($term, 'sudoc-periods')) then 'z' else 'x') || $term"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-linked-title" as="xs:string+">
    <xsl:param name="display" as="xs:string"/>
    <xsl:sequence select="
        if (matches($display, '.,? ISSN \d{4}-\d{3}[\dX]$'))
        then ('t' || replace($display, ',? ISSN .{9}$', ''), 'x' || substring($display, string-length($display) - 8))
        else 't' || $display"/>
  </xsl:function>

  <!-- The text before a final parenthesis, then each qualifier inside it. -->
  <xsl:function name="cw:sudoc-qualified" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (matches($text, '^[^()]+ \([^()]+\)$'))
        then (substring-before($text, ' ('), tokenize(substring-before(substring-after($text, '('), ')'), ' ; '))
        else $text"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-person" as="xs:string+">
    <xsl:param name="display" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string+" select="cw:sudoc-qualified($display)"/>
    <xsl:variable name="dates" as="xs:integer?" select="index-of(tail($parts) ! matches(., '^\W*\d[\d.X?]{2}|^\.{4}-\d'), true())[1]"/>
    <xsl:sequence select="
        if (contains($parts[1], ', ')) then ('a' || substring-before($parts[1], ', '), 'b' || substring-after($parts[1], ', '))
        else 'a' || $parts[1],
        tail($parts) ! ((if (position() = $dates) then 'f' else 'c') || .)"/>
  </xsl:function>

  <!-- A full stop starts a subordinate body, unless it ends an initial or an abbreviation, or stands in parentheses. -->
  <xsl:function name="cw:sudoc-body" as="xs:string+">
    <xsl:param name="display" as="xs:string"/>
    <xsl:for-each select="cw:sudoc-sentences($display)">
      <xsl:variable name="parts" as="xs:string+" select="cw:sudoc-qualified(.)"/>
      <xsl:sequence select="(if (position() eq 1) then 'a' else 'b') || $parts[1], tail($parts) ! ('c' || .)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="cw:sudoc-name-and-title" as="xs:string+">
    <xsl:param name="display" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string+" select="cw:sudoc-sentences($display)"/>
    <xsl:sequence select="'a' || $parts[1], string-join(tail($parts), '. ')[.] ! ('t' || .)"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-sentences" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        fold-left(tokenize($text, '\. '), (), function($done, $part) {
          if (exists($done) and (cw:bracket-depth($done[last()]) gt 0 or cw:ends-in-abbreviation($done[last()] || '.', '')))
          then (remove($done, count($done)), $done[last()] || '. ' || $part) else ($done, $part) })"/>
  </xsl:function>

</xsl:stylesheet>
