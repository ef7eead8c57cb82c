<?xml version="1.0" encoding="UTF-8"?>
<!-- Notes to MARC 21. One with the labels of codes/labelled-notes.csv returns to the field and subfields it came from. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- Keys by label, in any language, after the UNIMARC tag for an opening label and "TAG$" for a part. -->
  <xsl:variable name="note-keys" as="map(*)" select="
      map:merge(
        for $wording in $note-labels?*, $key in map:keys($wording)
        return map:entry(($codes('labelled-notes:marc21>unimarc')($key), substring($key, 1, 4))[1] || $wording($key), $key))"/>

  <xsl:function name="cw:note-key" as="xs:string?">
    <xsl:param name="scope" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (contains($text, ': ')) then $note-keys($scope || normalize-space(substring-before($text, ': '))) else ()"/>
  </xsl:function>

  <xsl:function name="rule:note" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="text" as="xs:string" select="if (contains($field, ': ')) then normalize-space(cw:values($subfields, 'a')[1]) else ''"/>
    <xsl:variable name="opening" as="xs:string?" select="cw:note-key(cw:tag($field), $text)"/>
    <xsl:variable name="tag" as="xs:string" select="if (exists($opening)) then substring($opening, 1, 3) else $plan('to')"/>
    <xsl:variable name="parts" as="xs:string*" select="
        if (exists($opening)) then tokenize(substring-after($text, ': '), ' ; ') else if ($text eq '') then () else tokenize($text, ' ; ')"/>
    <xsl:variable name="keys" as="xs:string*" select="$parts ! string(cw:note-key($tag || '$', .))"/>
    <xsl:choose>
      <xsl:when test="(empty($opening) and empty($keys[.])) or exists(cw:values($subfields, 'a')[2])">
        <xsl:sequence select="cw:apply($field, $plan, $subfields)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="main" as="xs:string" select="(substring($opening, 8)[.], 'a')[1]"/>
        <xsl:variable name="restored" as="xs:string" select="cw:restored-note($parts, $keys, $main, $plan('punctuation'))"/>
        <!-- The rows place the other subfields, around a stand-in for the text. -->
        <xsl:variable name="lines" as="xs:string*" select="
            cw:apply($field, map:put($plan, 'punctuation', ''), $subfields ! (if (starts-with(., 'a')) then 'a&#xFFFC;' else .))"/>
        <xsl:variable name="line" as="xs:string" select="substring-before($lines[1], '&#9;a&#xFFFC;') || $restored || substring-after($lines[1], '&#xFFFC;')"/>
        <xsl:sequence select="
            if (exists($opening)) then translate(substring($opening, 1, 6), '#', ' ') || substring($line, 7) else $line, tail($lines)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A part with no label belongs to the one before it. $3 goes first, and an address after the final stop. -->
  <xsl:function name="cw:restored-note" as="xs:string">
    <xsl:param name="parts" as="xs:string*"/>
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:param name="main" as="xs:string"/>
    <xsl:param name="punctuation" as="xs:string"/>
    <xsl:variable name="restored" as="xs:string*" select="
        cw:subfields(string-join(
          for $index in 1 to count($parts)
          return if ($keys[$index] ne '') then $TAB || substring($keys[$index], 5) || substring-after($parts[$index], ': ')
            else (if ($index eq 1) then $TAB || $main else ' ; ') || $parts[$index]))"/>
    <xsl:variable name="text" as="xs:string" select="string-join($restored[not(cw:code(.) = ('3', 'u'))] ! ($TAB || .))"/>
    <xsl:sequence select="
        cw:without-filing-marks(string-join((
          $restored[starts-with(., '3')] ! ($TAB || .), $text[.] ! cw:ended(., $punctuation), $restored[starts-with(., 'u')] ! ($TAB || .))))"/>
  </xsl:function>

  <xsl:function name="test:former-frequency" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="some $other in $field/../f326[not(. is $field)] satisfies cw:frequency-end($other) gt cw:frequency-end($field)"/>
  </xsl:function>

  <!-- For ordering: a frequency with no dates is current, and one with open dates is later than any that ended. -->
  <xsl:function name="cw:frequency-end" as="xs:integer">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="dates" as="xs:string" select="cw:first($field, 'b')"/>
    <xsl:variable name="years" as="xs:integer*" select="tokenize($dates, '[^0-9]+')[string-length() eq 4] ! xs:integer(.)"/>
    <xsl:sequence select="
        if ($dates eq '') then (if (exists(cw:note-key('326', cw:first($field, 'a')))) then 0 else 20000)
        else max(($years, 0)) + (if (matches($dates, '-[\s.?&gt;\]]*$|^(depuis|à partir|since|from)', 'i')) then 10000 else 0)"/>
  </xsl:function>

</xsl:stylesheet>
